using System.Diagnostics.CodeAnalysis;
using Orthobar.Files;
using Orthobar.Helmholtz;
using Orthobar.Transport;
using Orthobar.Uncertainty;
using Response = Orthobar.UncertainState.Response;

namespace Orthobar;

/// <summary>
/// Gives states with standard uncertainties, propagated to first order from the covariance in the model's file and from
/// independent uncertainties of the two inputs. The covariance of a wide-range fit includes the critical point, the
/// ideal gas, the sources' systematic errors and the equation's form. Safe to share between threads.
/// </summary>
public sealed class UncertainFluid
{
    /// <summary>
    /// In standard deviations. Even for a fit to a datasheet, a step a hundred times shorter changes an uncertainty by
    /// 0.1 % or less, and by 1 % within a kelvin of the critical point. It is far above the solvers' rounding.
    /// </summary>
    internal const double Step = 1e-3;

    /// <summary>The least relative step of an input, for one whose uncertainty is tiny.</summary>
    private const double LeastInputStep = 1e-8;

    /// <summary>For each of the <see cref="Variations"/>, the one that steps the other way.</summary>
    private readonly Lazy<Fluid>[] backward;

    internal UncertainFluid(ModelFile file, string place, Func<Fluid, Fluid> adjust)
    {
        Fluid = adjust(Fluid.From(file));
        Fluid Moved(Func<double, ModelFile> column, double deviations) => adjust(Fluid.From(column(deviations)));
        var columns = Perturbation.Of(file, place).ToArray();
        Variations = Array.ConvertAll(columns, column => Moved(column, Step));
        backward = Array.ConvertAll(columns, column => new Lazy<Fluid>(() => Moved(column, -Step)));
        OfTransport = [.. TransportVariation.Own(file.Transport, Step).Select(own => (Fluid.WithTransport(own.Set), own.Moved))];
        Margins = new(Fluid, Variations);
        if (HasCovariance && Fluid is HelmholtzFluid { Surface: var surface }
            && Fluid.Definition is { Equation: HelmholtzEquation equation, Covariance: { } covariance }
            && HelmholtzVariation.Of(equation, covariance) is { } variation)
        {
            Gradient = new(surface, equation, variation, file.Transport.Conductivity?.Enhancement?.ReferenceTemperature);
        }
    }

    /// <summary>The model itself, as adjusted.</summary>
    public Fluid Fluid { get; }

    /// <summary>
    /// False where the equation of state has no covariance, as a published one has none: then only the inputs
    /// contribute to its properties. A fitted viscosity, conductivity or surface tension has its own.
    /// </summary>
    public bool HasCovariance => Variations.Length > 0;

    /// <summary>
    /// The standard uncertainties of the temperature, pressure and density of <see cref="Fluid.CriticalPoint"/>; null
    /// where the model has no critical point or no covariance.
    /// </summary>
    public CriticalPoint? CriticalPointUncertainty
    {
        get
        {
            if (!HasCovariance || Fluid.CriticalPoint is not { } point)
                return null;
            double Of(Func<CriticalPoint, double> value) => Math.Sqrt(Variations.Sum(
                each => each.CriticalPoint is { } moved ? Math.Pow(value(moved) - value(point), 2) : double.NaN)) / Step;
            return new(Of(each => each.Temperature), Of(each => each.Pressure), Of(each => each.Density));
        }
    }

    /// <summary>The model moved by <see cref="Step"/> along each column of the covariance of its equation of state.</summary>
    internal Fluid[] Variations { get; }

    /// <summary>The variations that differ only in one transport equation, and so have the model's own states.</summary>
    internal (Fluid Fluid, TransportProperty Moved)[] OfTransport { get; }

    internal PhaseMargins Margins { get; }

    /// <summary>The number of variations of both sorts.</summary>
    internal int SourceCount => Variations.Length + OfTransport.Length;

    /// <summary>Null where states must be solved in each variation, as in any model that is no plain Helmholtz equation.</summary>
    internal EnergyGradient? Gradient { get; }

    /// <summary>What every uncertainty of this model leaves out, as a sentence; null if it has a covariance.</summary>
    internal string? Omission =>
        HasCovariance ? null
        : OfTransport.Length > 0 ? "the equation of state has no covariance: its error is left out of every uncertainty, and "
            + "only the fitted transport properties have one of their own"
        : "this model has no covariance: only stated uncertainties of the inputs count, and the error of the equation is left out";

    /// <summary>Loads a model as <see cref="Fluid.Load"/> does.</summary>
    /// <param name="model">A built-in name or a path.</param>
    /// <param name="adjust">
    /// Choices such as <c>f => f.WithReferenceState(...)</c>. They are made anew for each variation of the coefficients, so that h and s
    /// have no uncertainty at the reference state.
    /// </param>
    /// <exception cref="InputException">There is no such model, or it or its covariance cannot be used.</exception>
    public static UncertainFluid Load(string model, Func<Fluid, Fluid>? adjust = null)
    {
        ArgumentNullException.ThrowIfNull(model);
        return new(ModelFile.Load(model), model, adjust ?? (fluid => fluid));
    }

    /// <summary>The state with two given properties. Each has a standard uncertainty in its own unit, which is zero if it is exact.</summary>
    /// <exception cref="StateException">There is no such state in the model's range.</exception>
    public UncertainState At(
        InputPair pair, double first, double second, double firstUncertainty = 0, double secondUncertainty = 0, Basis basis = Basis.Molar)
    {
        if (!(firstUncertainty >= 0 && secondUncertainty >= 0 && double.IsFinite(firstUncertainty + secondUncertainty)))
            throw new ArgumentOutOfRangeException(null, "An uncertainty must be finite, and not negative.");

        var state = Fluid.At(pair, first, second, basis);
        Response? Try(Fluid fluid, double x, double y, double deviations) =>
            (pair == InputPair.PressureTemperature && fluid.TryNear(state, x, y, out var moved))
            || fluid.TryAt(pair, x, y, out moved, basis) == StateStatus.Ok
                ? new(fluid, moved, deviations)
                : null;
        Response? Solve(int k) => OnSameSide(state, Step, step => Try(step > 0 ? Variations[k] : backward[k].Value, first, second, step));

        var responses = new Response[Variations.Length + (firstUncertainty > 0 ? 1 : 0) + (secondUncertainty > 0 ? 1 : 0)];
        if (firstUncertainty > 0)
        {
            responses[Variations.Length] = OnSameSide(
                state, InputStep(first, firstUncertainty), step => Try(Fluid, first + step * firstUncertainty, second, step)) ?? throw Hemmed(state);
        }

        if (secondUncertainty > 0)
        {
            responses[^1] = OnSameSide(
                state, InputStep(second, secondUncertainty), step => Try(Fluid, first, second + step * secondUncertainty, step)) ?? throw Hemmed(state);
        }

        var energy = state.Phase == Phase.TwoPhase ? null : Gradient?.At(state.Temperature, state.Density);
        Response[] Solved() => [.. responses.Select((linear, k) => k < Variations.Length ? Solve(k) ?? linear : linear)];
        if (double.IsNaN(state.Quality))
        {
            if (energy is not null && LinearStates.TryFill(Gradient!.Surface, energy, Fluid, Variations, pair, state, responses))
                return new(this, state, energy, responses, new(Solved));
        }
        else if (Gradient is not null && Fluid.HasOwnZeros && LinearDome.TryFill(this, pair, state, energy, responses) is { } heats)
        {
            // A chosen reference state lies on the dome, and only solving leaves h and s exact there.
            return new(this, state, energy, responses, new(Solved)) { HeatsOfVaporization = heats };
        }

        for (int k = 0; k < Variations.Length; k++)
            responses[k] = Solve(k) ?? throw Hemmed(state);
        return new(this, state, energy, responses, solved: null);
    }

    /// <summary>
    /// The standard uncertainty of any function of the fluid, such as the coefficient of performance of a cycle. The function
    /// is called with each variation of the model, and must use the one that it is given. Its own constants count as exact.
    /// </summary>
    /// <exception cref="InvalidOperationException">The model has no covariance, so nothing says how far it may be off.</exception>
    public double Uncertainty(Func<Fluid, double> quantity)
    {
        ArgumentNullException.ThrowIfNull(quantity);
        return Uncertainties(fluid => [quantity(fluid)])[0];
    }

    /// <summary>The same for several quantities at once. A variation in which one is refused or NaN is replaced by its opposite.</summary>
    internal double[] Uncertainties(Func<Fluid, double[]> quantities)
    {
        if (SourceCount == 0)
            throw new InvalidOperationException($"this model of {Fluid.Name} has no covariance, so nothing says how far it may be off");

        double[] values = quantities(Fluid), sums = new double[values.Length];
        foreach (var (k, variation) in Variations.Concat(OfTransport.Select(own => own.Fluid)).Index())
        {
            double[]? ahead, behind = null;
            try
            {
                ahead = quantities(variation);
            }
            catch (StateException) when (k < backward.Length)
            {
                ahead = null;
            }

            for (int i = 0; i < values.Length; i++)
            {
                double moved = ahead?[i] ?? double.NaN;
                if (double.IsNaN(moved) && !double.IsNaN(values[i]) && k < backward.Length)
                    moved = (behind ??= quantities(backward[k].Value))[i];
                sums[i] += (moved - values[i]) * (moved - values[i]);
            }
        }

        return Array.ConvertAll(sums, sum => Math.Sqrt(sum) / Step);
    }

    /// <summary>
    /// Whether anything says how far a property may be off. A fitted transport equation has an uncertainty of its own. A
    /// published one has none, and the small part that the equation of state gives it must not pass for the whole.
    /// </summary>
    internal bool Knows(FluidProperty property, bool uncertainInputs)
    {
        bool isOfFile = false, isFitted = true;
        foreach (var needed in property.RestsOn)
        {
            isOfFile |= Fluid.Transport[needed] is not null;
            isFitted &= Fluid.Transport[needed] is ScaledEquation { HasCovariance: true };
        }

        return property.HasUncertainty && (isOfFile ? isFitted || (uncertainInputs && !HasCovariance) : HasCovariance || uncertainInputs);
    }

    /// <summary>
    /// As <see cref="At"/> with exact molar inputs, but false where the state or its uncertainty is refused.
    /// </summary>
    internal bool TryAt(InputPair pair, double first, double second, [NotNullWhen(true)] out UncertainState? state)
    {
        try
        {
            state = Fluid.TryAt(pair, first, second, out _) == StateStatus.Ok ? At(pair, first, second) : null;
        }
        catch (StateException)
        {
            state = null;
        }

        return state is not null;
    }

    private static double InputStep(double value, double uncertainty) => Math.Max(Step, LeastInputStep * Math.Abs(value) / uncertainty);

    /// <summary>Steps backward where a step forward would cross the saturation line or a limit of the model. Null if both are refused.</summary>
    private static Response? OnSameSide(in State state, double step, Func<double, Response?> move)
    {
        var forward = move(step);
        if (forward?.State.Phase == state.Phase)
            return forward;

        var backward = move(-step);
        return backward?.State.Phase == state.Phase ? backward : forward ?? backward;
    }

    private StateException Hemmed(in State state) =>
        new(StateStatus.NoSolution, $"{Fluid.Name}, {state}: no uncertainty, since the model refuses the states to both sides");
}
