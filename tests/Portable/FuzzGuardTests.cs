using SolarController.TestSupport;
using Xunit.Sdk;

namespace SolarController.Portable.Tests;

public sealed class FuzzGuardTests
{
    [Fact]
    public Task ACrash_IsSeen() => AssertFoundAsync("fails", _ => throw new InvalidOperationException());

    [Fact]
    public Task GreedForMemory_IsSeen() => AssertFoundAsync("takes 3 MB", _ => GC.KeepAlive(new byte[3 << 20]));

    [Fact]
    public async Task AHang_IsSeen()
    {
        var end = new TaskCompletionSource();

        await AssertFoundAsync("hangs", _ => end.Task.Wait(), TimeSpan.FromMilliseconds(10));

        end.SetResult();
    }

    private static async Task AssertFoundAsync(string harm, Action<Random> trial, TimeSpan? patience = null)
    {
        var found = await Assert.ThrowsAsync<XunitException>(() => Fuzz.RunAsync(7, 1, mostMb: 2, trial, patience));

        Assert.Equal($"Trial 0 of seed 7 {harm}.", found.Message);
    }
}
