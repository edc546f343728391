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
    public void NoteState(double temperature, double pressure, double density) => NoteStates([temperature], [pressure], [density], 1);

    /// <summary>Likewise for many, whose densities <paramref name="perMole"/> turns into molar ones.</summary>
    public void NoteStates(ReadOnlySpan<double> temperatures, ReadOnlySpan<double> pressures, ReadOnlySpan<double> densities, double perMole)
    {
        for (int k = 0; k < met.Length; k++)
        {
            var doubt = fluid.Doubts[k];
            for (int i = 0; !met[k] && i < temperatures.Length; i++)
            {
                if (doubt.Covers(temperatures[i], pressures[i], perMole * densities[i]))
                    met[k] = true;
            }
        }
    }

    /// <summary>Notes that what rests on some properties had no value at a state, unless they do not apply there.</summary>
    public void NoteMissing(ReadOnlySpan<TransportProperty> properties, in State state)
    {
        foreach (var property in properties)
            missing[(int)property] ??= fluid.WhyMissing(property, state);
    }
}
