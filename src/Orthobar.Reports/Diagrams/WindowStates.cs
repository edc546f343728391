namespace Orthobar.Reports.Diagrams;

/// <summary>The least and greatest value of a property.</summary>
internal readonly record struct PropertyRange(double Min, double Max)
{
    public double Size => Max - Min;

    public double Linear(double part) => double.Lerp(Min, Max, part);

    public double Geometric(double part) => Min * Math.Pow(Max / Min, part);
}

/// <summary>The states of a fluid within a window, with their extents.</summary>
internal sealed class WindowStates
{
    private const int Grid = 32;

    private readonly State[] samples;

    public WindowStates(Fluid fluid, Window window)
    {
        (Fluid, Window) = (fluid, window);
        double[] parts = [.. Enumerable.Range(0, Grid + 1).Select(i => (double)i / Grid)];
        var states = parts.Select(Pressures.Geometric).SelectMany(p => parts
            .Select(part => At(InputPair.PressureTemperature, p, Temperatures.Geometric(part)))
            .Concat([At(InputPair.PressureQuality, p, 0), At(InputPair.PressureQuality, p, 1)]));
        samples = [.. states.OfType<State>().Where(state => double.IsFinite(state.Enthalpy + state.Entropy))];
        if (samples.Length < Grid)
            throw new InputException(fluid.Name, "the model has no states to draw within these limits of temperature and pressure");
    }

    public Fluid Fluid { get; }

    public Window Window { get; }

    public PropertyRange Temperatures => new(Window.MinTemperature, Window.MaxTemperature);

    public PropertyRange Pressures => new(Window.MinPressure, Window.MaxPressure);

    public PropertyRange Of(Func<State, double> property) => new(samples.Min(property), samples.Max(property));

    /// <summary>The state, or null if the model refuses it or it lies outside the window. A corner may be the triple point's liquid.</summary>
    public State? At(InputPair pair, double first, double second)
    {
        var status = Fluid.TryAt(pair, first, second, out var state);
        if (status == StateStatus.OnSaturationLine)
            status = Fluid.WithPhase(Phase.Liquid).TryAt(pair, first, second, out state);
        return status == StateStatus.Ok && Window.Holds(state) ? state : null;
    }
}
