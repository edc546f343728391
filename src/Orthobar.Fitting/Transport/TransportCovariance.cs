using Orthobar.Fitting.Estimation;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Transport;

namespace Orthobar.Fitting.Transport;

/// <summary>Gives a fitted transport equation its covariance, and ties it to that of the equation of state.</summary>
internal static class TransportCovariance
{
    /// <summary>
    /// The coefficients are logarithms, so this many decimals move no uncertainty. More would swell the file.
    /// </summary>
    private const int Decimals = 7;

    public static ScaledEquation Of(Estimated<TransportModel> fit) => fit.Model.Equation with
    {
        IsEstimate = fit.Model.Rows.Usable.Count == 0,
        Factor = Rounded(fit.Model.LastPass.Solution.CovarianceFactor(1)),
        WithEquation = Rounded(Responses(fit.Model.Problem, fit.Model, fit.Rows)),
    };

    private static double[][] Rounded(IEnumerable<double[]> rows) =>
        [.. rows.Select(row => Array.ConvertAll(row, value => Math.Round(value, Decimals) + 0.0))];

    /// <summary>Each variation moves the rows' misfits, and the fit would answer that as it does any misfit.</summary>
    private static IEnumerable<double[]> Responses(TransportProblem problem, TransportModel fit, WeightedRows weights)
    {
        if (fit.Rows.Usable.Count == 0 || problem.Ground.Variations.Length == 0)
            return [];

        Fluid[] variations = [.. problem.Ground.Variations.Select(fluid => problem.Carrying(fluid, fit.Equation))];
        var nominal = problem.Carrying(problem.Ground.Fluid, fit.Equation);
        var rows = new double[fit.Values.Length][];
        Parallel.For(0, rows.Length, i =>
        {
            var row = fit.Rows.Usable[i];
            double own = Misfit(nominal, row);
            var shifts = variations.Select(fluid => (Misfit(fluid, row) - own) / UncertainFluid.Step);
            rows[i] = [.. fit.Values[i].Gradient, .. shifts.Select(shift => double.IsFinite(shift) ? shift : 0)];
        });

        int count = fit.Prior.Count;
        var ofRows = new Marginal(weights, count + variations.Length, (i, row) =>
        {
            rows[i].CopyTo(row);
            return 0;
        });

        // The mean of a prior that an earlier fit gave follows the equation of state too.
        Constraint[] prior = [.. fit.Prior.Rows(variations.Length)];
        foreach (var (j, follows) in fit.Prior.Start.WithEquation.Index())
            Array.ForEach(prior, each => Vectors.AddScaled(each.Row.AsSpan(count), each.Row[j], follows));
        var whole = ofRows.Factor.With(prior);
        double[][] triangle = [.. whole.R[..count].Select(row => row[..count])];
        double[][] columns =
        [
            .. variations.Select((_, k) =>
                new QrFactor(triangle, [.. whole.R[..count].Select(row => row[count + k])], 0, 0).BackSubstitute()),
        ];
        return Enumerable.Range(0, count).Select(j => Array.ConvertAll(columns, column => column[j]));

        // NaN where the variation has no such state, as just below the critical point.
        double Misfit(Fluid fluid, TransportRow row)
        {
            double temperature = row.State.Temperature;
            var state = problem.Property == TransportProperty.SurfaceTension ? row.State : StateIn(fluid, row);
            var point = TransportRows.PointOf(fluid, problem.Property, temperature, state.Density);
            return Math.Log(row.Divisor(state)) - Linearised.Of(fit.Equation, point, problem.Viscosity).Logarithm;
        }
    }

    /// <summary>The variation is so near that one step of Newton's finds the density at a pressure.</summary>
    private static State StateIn(Fluid fluid, TransportRow row)
    {
        var (temperature, density) = (row.State.Temperature, row.State.Density);
        if (!double.IsNaN(row.State.Quality))
        {
            fluid.Saturate(temperature, out var saturation);
            density = row.State.Quality == 0 ? saturation.LiquidDensity : saturation.VaporDensity;
        }
        else if (row.Row.Pressure is not null)
        {
            fluid.SinglePhase(temperature, density, out var near);
            density += (row.State.Pressure - near.Pressure) / near.DpDrho;
        }

        fluid.SinglePhase(temperature, density, out var state);
        return state;
    }
}
