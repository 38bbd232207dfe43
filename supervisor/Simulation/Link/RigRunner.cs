using System.Diagnostics;
using SolarController.Firmware;
using SolarController.Firmware.Link;

namespace SolarController.Simulation.Link;

/// <summary>
/// Runs a virtual rig against a real broker and keeps the supervisor's clock on the rig's time. However fast it is
/// asked to go, it runs no faster than real time while samples wait for their acknowledgement, so the device's buffer
/// and timeouts behave as on a real rig.
/// </summary>
public sealed class RigRunner
{
    private const int MostUnsentSamples = 60;

    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(Uplink.PollIntervalMs);

    private readonly VirtualRig _rig;
    private readonly TcpMqttPort _port;
    private readonly SimulatedClock _clock;
    private Device _device;
    private Uplink _uplink;

    internal RigRunner(VirtualRig rig, TcpMqttPort port, SimulatedClock clock)
    {
        (_rig, _port, _clock) = (rig, port, clock);
        _device = rig.Device;
        _uplink = new Uplink(_device, port);
    }

    /// <summary>Blocks until the rig has reached the time and all its samples are acknowledged.</summary>
    /// <param name="speed">Simulated seconds in a real one; infinity for as fast as may be.</param>
    public void RunUntil(long unixMs, double speed, CancellationToken cancel)
    {
        var pace = new Pace(_rig.UnixMs, speed);
        while (_rig.UnixMs < unixMs)
        {
            pace.WaitFor(_rig.UnixMs + VirtualRig.StepMs, cancel);
            if (_rig.IsLinkCut)
            {
                cancel.ThrowIfCancellationRequested();
                _port.Close();
                Step();
                continue;
            }

            do
            {
                Step();
            }
            while (_rig.UnixMs < unixMs
                && _rig.Device.Backlog < MostUnsentSamples
                && pace.IsDue(_rig.UnixMs + VirtualRig.StepMs));

            Deliver(cancel);
        }
    }

    private void Step()
    {
        _rig.Step();
        _clock.UnixMs = _rig.UnixMs;
        if (_rig.Device != _device)
        {
            _port.Close();
            _device = _rig.Device;
            _uplink = new Uplink(_device, _port);
        }
    }

    private void Deliver(CancellationToken cancel)
    {
        const int PollsToFillTheWindow = 5;

        var sinceProgress = Stopwatch.StartNew();
        while (true)
        {
            cancel.ThrowIfCancellationRequested();
            int backlog = _rig.Device.Backlog;
            for (int poll = 0; poll < PollsToFillTheWindow; poll++)
            {
                _uplink.Poll();
            }

            if (_rig.Device.Backlog == 0)
            {
                return;
            }

            if (_rig.Device.Backlog < backlog)
            {
                sinceProgress.Restart();
            }
            else if (sinceProgress.ElapsedMilliseconds >= VirtualRig.StepMs)
            {
                sinceProgress.Restart();
                Step();
            }

            _port.WaitForMessage(PollInterval, cancel);
        }
    }
}
