namespace Orthobar.Data;

/// <summary>A file of measurements.</summary>
/// <param name="Name">A short name for tables and legends.</param>
/// <param name="Path">The file, as the user named it.</param>
/// <param name="Citation">The publication, where the file or the recipe gives one.</param>
/// <param name="Sha256">The hash of the file's bytes, in hexadecimal.</param>
public sealed record DataSource(string Name, string Path, string? Citation, string Sha256)
{
    /// <summary>Rows are grouped by their source a million times, so this reads only the name.</summary>
    public override int GetHashCode() => Name.GetHashCode(StringComparison.Ordinal);
}
