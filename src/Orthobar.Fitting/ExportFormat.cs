namespace Orthobar.Fitting;

/// <summary>The program that is to read a <see cref="ModelExport"/>.</summary>
public enum ExportFormat
{
    /// <summary>Orthobar's own coefficient file, which holds any model.</summary>
    Orthobar,

    /// <summary>CoolProp's JSON fluid file, for an MBWR or Helmholtz equation.</summary>
    CoolProp,

    /// <summary>REFPROP's .FLD file, for an MBWR or Helmholtz equation.</summary>
    Refprop,

    /// <summary>A CSV of DIPPR equations that are fitted to the model, for process simulators.</summary>
    Dippr,
}
