namespace SolarController.Analysis.Diagnosis;

/// <summary>Watches for one kind of fault. Its hysteresis is its own: a fault lasts while it has a finding.</summary>
internal interface IDetector
{
    /// <summary>Null while all is well. The same object for as long as its wording stands.</summary>
    Finding? Finding { get; }

    void Observe(Observation now);

    /// <summary>Its finding is another fault's doing, and must not outlast that fault.</summary>
    void Forget()
    {
    }
}
