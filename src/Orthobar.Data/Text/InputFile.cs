using System.Security.Cryptography;
using System.Text;
using System.Text.Unicode;
using UtfUnknown;

namespace Orthobar.Data.Text;

/// <summary>A file's bytes. They are read once, so a pipe serves as well as a file.</summary>
internal sealed class InputFile(string path, ArraySegment<byte> bytes)
{
    /// <summary>
    /// The bytes that the encoding is told from. Headers stand at the start, and numbers tell nothing.
    /// </summary>
    private const int EncodingSample = 1 << 16;

    static InputFile() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    public string Path => path;

    public ReadOnlySpan<byte> Bytes => bytes;

    public string Sha256 => field ??= Convert.ToHexStringLower(SHA256.HashData(bytes));

    public static InputFile Read(string path)
    {
        if (Directory.Exists(path))
            throw new InputException(path, "this is a folder; name the files in it");
        try
        {
            using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite);
            return new InputFile(path, ReadAll(stream, path));
        }
        catch (Exception e) when (e is FileNotFoundException or DirectoryNotFoundException or ArgumentException)
        {
            throw new InputException(path, "there is no such file", e);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"the file cannot be read: {e.Message}", e);
        }
    }

    public MemoryStream Open() => new(bytes.Array!, bytes.Offset, bytes.Count, writable: false);

    /// <summary>The encoding of this name; else UTF-8, or for bytes that are none, what UTF.Unknown finds.</summary>
    public Encoding TextEncoding(string? name)
    {
        if (name is not null)
            return EncodingNamed(name, path);

        // The detector takes UTF-8 with a single symbol, as in "µPa s", for a code page.
        return Utf8.IsValid(Bytes)
            ? Encoding.UTF8
            : CharsetDetector.DetectFromStream(Open(), EncodingSample).Detected?.Encoding ?? Encoding.UTF8;
    }

    /// <summary>The text. A byte-order mark prevails over the encoding.</summary>
    public StreamReader OpenText(Encoding encoding) =>
        new(Open(), encoding, detectEncodingFromByteOrderMarks: true, 1 << 12);

    public static Encoding EncodingNamed(string name, string place)
    {
        try
        {
            string number = name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name;
            return int.TryParse(number, out int codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception e) when (e is ArgumentException or NotSupportedException)
        {
            throw new InputException(
                place, $"{Spelling.Quote(name)} is not a known encoding; use a name such as utf-8, windows-1252 or gbk", e);
        }
    }

    private static ArraySegment<byte> ReadAll(FileStream stream, string path)
    {
        long length = stream.CanSeek ? stream.Length : 0;
        using var copy = new MemoryStream(length <= Limits.Bytes ? (int)length : throw TooLarge(path));
        byte[] buffer = new byte[1 << 16];
        for (int count; (count = stream.Read(buffer)) > 0;)
            copy.Write(buffer, 0, copy.Length + count <= Limits.Bytes ? count : throw TooLarge(path));
        return new ArraySegment<byte>(copy.GetBuffer(), 0, (int)copy.Length);
    }

    private static InputException TooLarge(string path) => new(path, $"the file is larger than the limit of {Limits.Bytes >> 20} MiB; split it");
}
