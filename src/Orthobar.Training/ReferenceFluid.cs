using Orthobar.Files;
using Orthobar.Fitting.Drafts;
using Orthobar.Fitting.LeastSquares;
using Orthobar.Fitting.Priors;
using Orthobar.Helmholtz;
using Orthobar.Terms;

namespace Orthobar.Training;

/// <summary>A published equation as evidence of what its fluid's coefficients would be in the <see cref="PriorBasis"/>.</summary>
internal sealed class ReferenceFluid
{
    /// <summary>Outside an equation's range its errors grow by a factor of e for each such step in ln T or ln δ, up to a limit.</summary>
    private const double TemperatureReach = 0.25, DensityReach = 0.08, MostGrowth = 100;

    /// <summary>No equation is followed below this T/Tc, nor further below its own lowest temperature than this factor.</summary>
    private const double Coldest = 0.22, Supercooling = 0.85;

    /// <summary>A coefficient is expected to keep below this: larger ones cancel, and make loops inside the dome.</summary>
    private const double TermSize = 1;

    /// <summary>Holds the critical point, and its temperature and density, as good as exactly.</summary>
    private const double Exact = 1e-6;

    /// <summary>The relative error to which cv⁰ is followed, and the T/Tc between which.</summary>
    private const double IdealError = 0.01, IdealFrom = 0.3, IdealTo = 2.5;

    /// <summary>Below this T/Tc, αʳ inside the dome is held to a smooth course within this fraction, at these shares of the way across.</summary>
    private const double Shallow = 0.85, LoopError = 0.1;
    private static readonly double[] Inside = [0.15, 0.3, 0.45, 0.6, 0.75];

    private static readonly TermSet Basis = new(PriorBasis.Terms);

    private static readonly double[] Subcritical = [0.22, 0.25, 0.28, 0.32, 0.36, 0.4,
        0.45, 0.5, 0.56, 0.62, 0.68, 0.74, 0.8, 0.85, 0.9, 0.94, 0.97, 0.99];
    private static readonly double[] Supercritical = [1.005, 1.02, 1.05, 1.1, 1.18, 1.3, 1.5, 1.8, 2.3, 3, 5, 10, 30, 100];
    private static readonly double[] Densities = [0.05, 0.15, 0.3, 0.5, 0.7, 0.85, 1, 1.15, 1.35, 1.6, 1.9, 2.2, 2.5, 2.8, 3.2, 3.7, 4.5, 6];
    private static readonly double[] OfVapor = [0.3, 0.65, 1], OfLiquid = [1, 1.025, 1.06, 1.11, 1.18, 1.28, 1.45, 1.8];

    private readonly Fluid fluid;
    private readonly HelmholtzEquation equation;
    private readonly CriticalPoint critical;
    private readonly QrAccumulator rows = new(Basis.Count + 2);

    private ReferenceFluid(ModelFile file)
    {
        fluid = Fluid.From(file).WithExtrapolation();
        equation = (HelmholtzEquation)file.Equation!;
        critical = fluid.CriticalPoint!;
    }

    public static KnownFluid Of(ModelFile file)
    {
        var (reference, molecule) = (new ReferenceFluid(file), new Molecule(file.Substance, file.MolarMass!.Value));
        return new KnownFluid(molecule, reference.ResidualEvidence(file.Range), reference.IdealEvidence(file.Range, molecule));
    }

    private QrFactor ResidualEvidence(ValidRange range)
    {
        double lowest = Math.Max(Coldest, Supercooling * range.MinTemperature / critical.Temperature);
        foreach (double t in Subcritical.Where(t => t >= lowest).Concat(Supercritical))
        {
            double temperature = t * critical.Temperature, inside = Math.Clamp(temperature, range.MinTemperature, range.MaxTemperature);
            if (fluid.TryAt(InputPair.PressureTemperature, range.MaxPressure, temperature, out var densest) != StateStatus.Ok)
                continue;
            double[] isotherm = [.. Isotherm(t)];
            if (t < Shallow && isotherm.Length > 0)
                AddDome(t, isotherm[OfVapor.Length - 1], isotherm[OfVapor.Length]);
            foreach (double d in isotherm)
            {
                double beyond = Math.Abs(Math.Log(temperature / inside)) / TemperatureReach
                    + Math.Max(0, Math.Log(d * critical.Density / densest.Density)) / DensityReach;
                AddState(t, d, Math.Min(MostGrowth, Math.Exp(beyond)));
            }
        }

        Add(Probe.Of(1, 1, (Slot.A01, 2), (Slot.A02, 1)), Exact);
        Add(Probe.Of(1, 1, (Slot.A01, 2), (Slot.A02, 4), (Slot.A03, 1)), Exact);
        for (int j = 0; j < Basis.Count; j++)
            rows.Add(Vectors.Unit(rows.Columns, j), 0, 1 / TermSize);
        rows.Add(Vectors.Unit(rows.Columns, Basis.Count), Math.Log(critical.Temperature), 1 / Exact);
        rows.Add(Vectors.Unit(rows.Columns, Basis.Count + 1), Math.Log(critical.Density), 1 / Exact);
        return rows.Factor();
    }

    /// <summary>ρ/ρc of stable states.</summary>
    private IEnumerable<double> Isotherm(double t)
    {
        if (t > 1)
            return Densities;
        if (fluid.TryAt(InputPair.TemperatureQuality, t * critical.Temperature, 0, out var liquid) != StateStatus.Ok)
            return [];
        var vapor = fluid.At(InputPair.TemperatureQuality, t * critical.Temperature, 1);
        return OfVapor.Select(f => f * vapor.Density).Concat(OfLiquid.Select(f => f * liquid.Density)).Select(rho => rho / critical.Density);
    }

    private void AddState(double t, double d, double growth)
    {
        var own = At(t, d);
        if (!(1 + 2 * own.A01 + own.A02 > 0))
            return;
        foreach (var (probe, error, _) in Derivative.At(1 / t, d, own))
            Add(probe, growth * error);
    }

    /// <summary>
    /// Inside the dome most published equations have deep loops, which are no property of the fluid. In their place stands
    /// the parabola that meets the liquid's αʳ and its slope, as a mean field's would.
    /// </summary>
    private void AddDome(double t, double vapor, double liquid)
    {
        var (dense, thin) = (At(t, liquid), At(t, vapor));
        double chord = (dense.A00 - thin.A00) / (liquid - vapor), slope = dense.A01 / liquid;
        foreach (double d in Inside.Select(share => double.Lerp(vapor, liquid, share)))
        {
            double value = thin.A00 + (d - vapor) * (chord + (chord - slope) * (liquid - d) / (liquid - vapor));
            Add(Probe.Of(1 / t, d, (Slot.A00, 1)), LoopError * Math.Abs(value), value);
        }
    }

    private void Add(in Probe probe, double error, double? value = null)
    {
        var row = new double[rows.Columns];
        Basis.AddColumns(probe, row, []);
        rows.Add(row, value ?? probe.Read(At(1 / probe.Tau, probe.Delta)), 1 / error);
    }

    private Bundle At(double t, double d) => Bundle.Sum(
        equation.Residual, equation.ReducingTemperature / (t * critical.Temperature), d * critical.Density / equation.ReducingDensity);

    /// <summary>Polynomials for cv⁰ run wild outside their range, so only that is used.</summary>
    private QrFactor IdealEvidence(ValidRange range, Molecule molecule)
    {
        const int Steps = 24;
        double from = Math.Max(range.MinTemperature, IdealFrom * critical.Temperature);
        double to = Math.Min(range.MaxTemperature, IdealTo * critical.Temperature);
        var qr = new QrAccumulator(PriorBasis.Oscillators.Length + 1);
        for (int i = 0; i <= Steps; i++)
        {
            double temperature = from * Math.Pow(to / from, (double)i / Steps);
            double cv = equation.Ideal.HeatCapacity(equation.ReducingTemperature / temperature);
            qr.Add([1, .. PriorBasis.Oscillators.Select(theta => PlanckEinsteinTerm.Einstein(theta / temperature))], cv, 1 / (IdealError * cv));
        }

        // Each oscillator stands for a share of the molecule's vibrations, of which there are about three an atom.
        double share = 3 * (molecule.Atoms - 2) / PriorBasis.Oscillators.Length;
        for (int j = 0; j < qr.Columns; j++)
            qr.Add(Vectors.Unit(qr.Columns, j), j == 0 ? molecule.RigidHeatCapacity : share, 2 / molecule.Atoms);
        return qr.Factor();
    }
}
