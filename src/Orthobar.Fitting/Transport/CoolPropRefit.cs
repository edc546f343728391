using Orthobar.Exchange.CoolProp;
using Orthobar.Files;
using Orthobar.Fitting.Exchange;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Transport;
using static System.FormattableString;

namespace Orthobar.Fitting.Transport;

/// <summary>
/// CoolProp cannot load a <see cref="ScaledEquation"/>. This fits sums of powers to one, and measures how far they lie
/// from it on a finer grid, as they are read back from their text.
/// </summary>
internal sealed class CoolPropRefit
{
    /// <summary>
    /// A refit may be off by this fraction anywhere, and by more where that is within this share of the uncertainty.
    /// </summary>
    private const double Near = 0.01, ShareOfUncertainty = 0.5;

    /// <summary>
    /// The fit counts on only this share, so that it keeps within <see cref="Near"/> wherever there are rows.
    /// </summary>
    private const double ShareFitted = 0.1;

    /// <summary>
    /// Terms are added until every state is within this part of what it may be off, which leaves room between them.
    /// </summary>
    private const double Aim = 0.3;

    /// <summary>A temperature within this fraction of the critical one is that one, with no tension to compare.</summary>
    private const double Rounding = 1e-9;

    /// <summary>Twice the terms that most fluids need, and how many times finer the grid of the check is.</summary>
    private const int MostTerms = 120, CheckFineness = 3;

    /// <summary>
    /// The powers of δ, of τ, and of τ in a term with an exponential. High ones follow a cold liquid's viscosity.
    /// </summary>
    private static readonly double[]
        OfDensity = [1, 1.5, 2, 3, 4, 5, 6, 8, 10, 13, 16, 20, 25, 31, 38, 46, 56, 68, 82],
        OfTemperature = [-3, -2, -1, -0.5, 0, 0.5, 1, 2, 3, 4.5, 6, 8, 11, 15, 20, 27],
        OfDamped = [-1, 0, 1, 2, 4, 7, 11];

    private static readonly SeriesTerm[] OfFluid =
    [
        .. OfTemperature.Select(t => new SeriesTerm(t)),
        .. from d in OfDensity from t in OfTemperature select new SeriesTerm(t, d),
        .. from l in Enumerable.Range(1, 2) from d in OfDensity[..9] from t in OfDamped select new SeriesTerm(t, d, l),
    ];

    private static readonly SeriesTerm[] OfTension =
        [.. Enumerable.Range(0, 24)
            .Select(k => new SeriesTerm(Math.Round(ScaledEquation.TensionExponent + k / 2.0, 2)))];

    private readonly Fluid fluid;
    private readonly CriticalPoint reducing;

    /// <summary>Equations that came in CoolProp's forms are kept as they are.</summary>
    public CoolPropRefit(Exportable model)
    {
        fluid = Fluid.From(model.File);
        var (temperature, density) = (model.Equation.ReducingTemperature, model.Equation.ReducingDensity);
        reducing = new CriticalPoint(temperature, model.At(temperature, density).Pressure, density);
        Transport = model.File.Transport;

        // A conductivity that is written in terms of a viscosity which is refitted must be refitted too.
        if (Transport is { Viscosity: ScaledEquation viscosity, Conductivity: CoolPropConductivity { NeedsItsViscosity: true } dependent })
            Transport = Transport.With(ScaledEquation.Correcting(dependent, viscosity.Scales));
        foreach (var equation in Transport.All.OfType<ScaledEquation>())
        {
            var (text, terms) = Refit(equation, model.Place);
            Transport = Transport.With(JsonField.Parse(text, model.Place, json =>
                CoolPropTransport.Read(equation.Property, json, reducing, fluid.MolarMass, Transport.Viscosity)));
            Describe(equation, terms);
        }
    }

    public TransportSet Transport { get; }

    /// <summary>For each refit, how far it is from the model.</summary>
    public List<string> Notes { get; } = [];

    /// <summary>The same for a refit that is further off than it may be.</summary>
    public List<string> Warnings { get; } = [];

    private static double Value(TransportSet set, TransportProperty property, in TransportState at) => property switch
    {
        TransportProperty.Viscosity => set.ViscosityAt(at),
        TransportProperty.ThermalConductivity => set.ConductivityAt(at, set.ViscosityAt(at)),
        _ => set.SurfaceTension!.Background(at),
    };

    /// <summary>
    /// The relative standard uncertainty from the equation's own covariance, which is less than the whole.
    /// </summary>
    private static double Uncertainty(ScaledEquation equation, in TransportState point)
    {
        var slopes = new double[equation.Factor.Count];
        foreach (var (slope, row) in Linearised.Of(equation, point, viscosity: null).Gradient.Zip(equation.Factor))
            Vectors.AddScaled(slopes, slope, row);
        return Vectors.Norm(slopes);
    }

    private TransportState[] Points(ScaledEquation equation, int fineness)
    {
        double critical = fluid.CriticalPoint!.Temperature;
        var states = equation.Property == TransportProperty.SurfaceTension
            ? StateGrid.Temperatures(fluid, Math.Min(critical, fluid.MaxTemperature), fineness)
                .Select(t => (t, double.NaN))
            : StateGrid.States(fluid, fineness);
        return
        [
            .. states.Select(state => TransportRows.PointOf(fluid, equation.Property, state.Item1, state.Item2))
                .Where(point => Math.Abs(point.Temperature / critical - 1) > Rounding)
                .Where(point => Value(fluid.Transport, equation.Property, point) > 0),
        ];
    }

    private (string Text, int Terms) Refit(ScaledEquation equation, string place)
    {
        bool isTension = equation.Property == TransportProperty.SurfaceTension;
        var (bank, points) = (isTension ? OfTension : OfFluid, Points(equation, fineness: 1));
        double[] targets = [.. points.Select(point => 1 / Math.Max(Near, ShareFitted * Uncertainty(equation, point)))];
        double[] weights = [.. points.Zip(targets, (point, target) => target / equation.Background(point))];
        double Tau(in TransportState point) =>
            isTension ? 1 - point.Temperature / point.CriticalTemperature : reducing.Temperature / point.Temperature;
        double[][] columns = Array.ConvertAll(bank, term =>
            points.Select((point, i) => weights[i] * term.At(Tau(point), point.Density / reducing.Density)).ToArray());

        var chosen = ForwardSelection.Choose(columns, targets, Aim, MostTerms);
        var qr = new QrAccumulator(chosen.Count);
        for (int i = 0; i < points.Length; i++)
            qr.Add([.. chosen.Select(j => columns[j][i])], targets[i]);
        double[] coefficients = new LinearProblem(qr.Factor()).Solve(place).X;
        var forms = new CoolPropForms(equation, reducing, fluid.CriticalPoint!.Temperature);
        return (forms.Write([.. chosen.Zip(coefficients, (j, n) => (bank[j], n))]), chosen.Count);
    }

    private void Describe(ScaledEquation equation, int terms)
    {
        var property = equation.Property;
        double Miss(in TransportState point)
        {
            // A refit with no physical value misses by the whole of it.
            double ratio = Value(Transport, property, point) / Value(fluid.Transport, property, point);
            return double.IsNaN(ratio) ? 1 : Math.Abs(ratio - 1);
        }

        var misses = Array.ConvertAll(
            Points(equation, CheckFineness), point => (Size: Miss(point), Uncertainty: Uncertainty(equation, point)));
        double worst = misses.Max(miss => miss.Size);
        double share =
            misses.Where(miss => miss.Size > Near).Select(miss => miss.Size / miss.Uncertainty).Append(0).Max();
        string beyond = worst <= Near
            ? ""
            : Invariant($"; where that passes {100 * Near} %, by at most {share:F2} of its standard uncertainty");
        (share <= ShareOfUncertainty ? Notes : Warnings).Add(
            Invariant($"the {TransportSet.Words(property)} is refitted with {terms} terms, ")
            + Invariant($"and differs from the model's by at most {100 * worst:F2} %{beyond}"));
    }
}
