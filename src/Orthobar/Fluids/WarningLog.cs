namespace Orthobar;

/// <summary>
/// What a user must be told of the states that were evaluated, each thing once: the model's doubts that cover any of
/// them, and transport equations that gave no value. Threads may share it.
/// </summary>
internal sealed class WarningLog(Fluid fluid)
{
    private const int TransportProperties = (int)TransportProperty.SurfaceTension + 1;

    private readonly bool[] met = new bool[fluid.Doubts.Count];
    private readonly string?[] missing = new string?[TransportProperties];

    public IEnumerable<string> Warnings
    {
        get
        {
            for (int i = 0; i < met.Length; i++)
            {
                if (met[i])
                    yield return fluid.Doubts[i].Text;
            }

            foreach (string? sentence in missing)
            {
                if (sentence is not null)
                    yield return sentence;
            }
        }
    }

    /// <summary>Notes the doubts that cover a state, given in molar SI.</summary>
    public void NoteState(double temperature, double pressure, double density)
    {
        for (int i = 0; i < met.Length; i++)
        {
            if (!met[i] && fluid.Doubts[i].Covers(temperature, pressure, density))
                met[i] = true;
        }
    }

    /// <summary>Notes that a property had no value at a state, unless it does not apply there.</summary>
    public void NoteMissing(TransportProperty property, in State state) => missing[(int)property] ??= fluid.WhyMissing(property, state);
}
