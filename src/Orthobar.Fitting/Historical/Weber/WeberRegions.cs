using Orthobar.Correlations;
using Orthobar.Data;
using Orthobar.Files;
using Orthobar.Fitting.Correlations;
using Orthobar.Fitting.Kinds;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Rows;
using Orthobar.Historical.Weber;

namespace Orthobar.Fitting.Historical.Weber;

/// <summary>Fits each region of a piecewise PVT surface on its own. Weber, section 3.2.</summary>
internal sealed class WeberRegions(Measurement[] rows, WeberLayout layout, FixedPoint critical, double gasConstant, CurveOptions options)
{
    /// <summary>B and C are each a sum of this many powers of Tc/T at most.</summary>
    private const int MaxVirialTerms = 8;

    /// <summary>The relative uncertainties of the states that an isochore is fitted to: Weber's precision and his gauge's accuracy.</summary>
    private const double DensityScatter = 2e-4, PressureScatter = 1e-4;

    /// <summary>An isotherm is read only within this fraction of the critical density from one of its rows.</summary>
    private const double IsothermReach = 0.1;

    /// <summary>The powers of ρ and T in eq 4, in the order of its parameters.</summary>
    private static readonly (int Density, int Temperature)[] DenseTerms =
        [(0, 2), (0, 1), (0, 0), (0, -1), (1, 2), (1, 1), (1, 0), (1, -1), (1, -2), (2, 2), (2, 1), (2, 0), (3, 2), (3, 1)];

    /// <summary>Eq 1, with B and C as sums of (Tc/T)^(k/2). One piece serves all temperatures, so they have no steps.</summary>
    public Fitted<(VirialPiece Second, VirialPiece Third)> Gas()
    {
        var sample = Within("gas", row => row.Value <= layout.GasMaxDensity);
        var result = sample.Regression().Fit((count, _) => new SeparableModel(2 * count, [], (at, _, terms) =>
        {
            double ideal = gasConstant * at.Z * at.X, root = Math.Sqrt(critical.Temperature / at.Z), term = ideal * at.X;
            for (int k = 0; k < count; k++, term *= root)
                (terms[k], terms[count + k]) = (term, term * at.X);
            return ideal;
        }), (2, MaxVirialTerms));

        int length = result.Coefficients.Length / 2;
        Estimate[] second = Ancillary.Numbered("B", result.Coefficients[..length], "m3/mol");
        Estimate[] third = Ancillary.Numbered("C", result.Coefficients[length..], "m6/mol2");
        VirialPiece Piece(Estimate[] n) => new(
            rows.Max(row => row.Temperature!.Value),
            [.. n.Select((each, k) => each.Value * Math.Pow(critical.Temperature, 0.5 * k))],
            [.. n.Select((_, k) => -k / 2.0)]);
        return new((Piece(second), Piece(third)), result.Summarise(sample, "B = Σ Bk (Tc/T)^((k − 1)/2), and C likewise", [.. second, .. third]));
    }

    /// <summary>Eq 2, through the rows above the gas. An error that all isotherms share gives none less weight.</summary>
    public PolynomialFamily Isotherms() => PvtPolynomials.Isotherms(
        rows.Where(row => row.Value > layout.GasMaxDensity), gasConstant, options with { ScatterOnly = true });

    /// <summary>Eq 3, through the pressures of the isotherms at even densities and the point where each isochore meets the dome.</summary>
    public PolynomialLine[] Isochores(PolynomialFamily isotherms, Curve vaporPressure, Curve liquidDensity, Curve vaporDensity) =>
        Array.ConvertAll(layout.Isochores(), density =>
        {
            var boundary = density > critical.Density ? liquidDensity : vaporDensity;
            bool meetsDome = boundary.TryInverse(density, out double boiling);
            var states = isotherms.Lines.Where(line => !(line.Level < boiling) && Reaches(line, density)).Select(line => StateOn(line, density)).ToList();
            if (meetsDome)
            {
                double pressure = vaporPressure.Value(boiling);
                states.Add(StateAt(boiling, density, pressure, PressureScatter * pressure) with
                {
                    TemperatureUncertainty = DensityScatter * density / Math.Abs(boundary.Slope(boiling)),
                });
            }

            var plain = new CurveOptions($"{options.Place}, the isochore of {density:G6} mol/m3") { Loss = options.Loss };
            return PvtPolynomials.Isochores(states, plain).Lines[0] with { Level = density };
        });

    /// <summary>Eq 4, held to the liquid's triple point where that is given in full and lies among its rows' densities.</summary>
    public Fitted<double[][]> Dense(FixedPoint? triple)
    {
        var sample = Within("dense liquid", row => row.Value >= layout.DenseRowsFrom);
        var model = new SeparableModel(DenseTerms.Length, [], (at, _, terms) =>
        {
            for (int k = 0; k < terms.Length; k++)
                terms[k] = Math.Pow(at.X, DenseTerms[k].Density) * Math.Pow(at.Z, DenseTerms[k].Temperature);
            return gasConstant * at.Z * at.X;
        })
        {
            Anchors = triple is { Pressure: { } p, Density: { } rho } && rho >= layout.DenseRowsFrom
                ? [new CurvePoint(rho, p) { Z = triple.Temperature }]
                : [],
        };
        var result = sample.Regression().Fit(model);

        double[][] a = [.. Enumerable.Range(0, WeberEquation.DensityPowers).Select(_ => new double[WeberEquation.TemperaturePowers])];
        foreach (var ((m, t), value) in DenseTerms.Zip(result.Trial.Coefficients))
            a[m][2 - t] = value;
        string held = model.Anchors.Length > 0
            ? "is held to the triple point"
            : "is not held to a triple point: none was given with a pressure and a density in its range";
        return new(a,
            result.Summarise(sample, "Weber's eq 4", Ancillary.Numbered("A", result.Coefficients, "SI"), $"The dense liquid's equation {held}."));
    }

    /// <summary>The isotherm's own standard error counts too, so that it weighs little where its rows are far apart.</summary>
    private Measurement StateOn(PolynomialLine isotherm, double density)
    {
        var (equation, summary) = isotherm.Fit;
        var error = new double[summary.Covariance!.Factor.Count];
        for (int k = 0; k < error.Length; k++)
            Vectors.AddScaled(error, Math.Pow(density, k + 2), summary.Covariance.Factor[k]);
        double pressure = equation.At(density);
        return StateAt(
            isotherm.Level, density, pressure, Vectors.Norm([PressureScatter * pressure, DensityScatter * density * equation.Slope(density), .. error]));
    }

    private Measurement StateAt(double temperature, double density, double pressure, double uncertainty) => new()
    {
        Kind = MeasurementKind.Pvt,
        Temperature = temperature,
        Value = density,
        Pressure = pressure,
        PressureUncertainty = uncertainty,
        Source = rows[0].Source,
        Line = 0,
    };

    private bool Reaches(PolynomialLine isotherm, double density) =>
        isotherm.Fit.Summary.Rows.Any(row => Math.Abs(row.Value - density) <= IsothermReach * critical.Density);

    private Sample Within(string region, Func<Measurement, bool> holds) =>
        PvtPolynomials.PressureAgainstDensity([.. rows.Where(holds)], options with { Place = $"{options.Place}, the {region}" });
}
