namespace Orthobar.Data.Text;

/// <summary>Bounds on a data file, far above real use. Past one, reading stops at once.</summary>
internal static class Limits
{
    /// <summary>Of a file, and of a workbook once unpacked.</summary>
    public const int Bytes = 1 << 30;

    /// <summary>Of an XML file, which takes some ten times its size in memory.</summary>
    public const int XmlBytes = 1 << 28;

    public const int Measurements = 20_000_000;

    /// <summary>Of a table; in ThermoML, the compounds of a file and the properties of a block.</summary>
    public const int Columns = 1000;

    /// <summary>Characters in a line of text.</summary>
    public const int LineLength = 100_000;

    /// <summary>Rows of text above a table's first row of numbers.</summary>
    public const int TitleRows = 1000;

    /// <summary>Characters in a column's header or in a unit.</summary>
    public const int HeaderLength = 200;

    /// <summary>Characters of a remark, a caption or a closing comment that are searched for what it states.</summary>
    public const int Prose = 2000;

    /// <summary>Levels of XML elements; ThermoML has about 10.</summary>
    public const int Nesting = 64;
}
