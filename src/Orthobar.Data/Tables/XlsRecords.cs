using System.Buffers.Binary;
using System.Text;
using Orthobar.Data.Readings;
using Orthobar.Data.Text;

namespace Orthobar.Data.Tables;

/// <summary>Finds in the bytes of an .xls what ExcelDataReader does not give.</summary>
internal static class XlsRecords
{
    /// <summary>
    /// Warns of the first cell whose formula failed, which is known by its BOOLERR or FORMULA record.
    /// </summary>
    public static void WarnOfErrors(InputFile file, ReadLog log)
    {
        for (var rest = file.Bytes; rest.Length >= 12; rest = rest[1..])
        {
            int code = rest switch
            {
                [0x05, 0x02, 8, 0, _, _, _, 0, _, _, var error, 1, ..] => error,
                [0x06, 0x00, >= 20, _, _, _, _, 0, _, _, 2, _, var error, _, _, _, 0xFF, 0xFF, ..] => error,
                _ => -1,
            };
            if (NameOf(code) is not { } name)
                continue;
            log.Warn(file.Path, $"a sheet has '{name}' in line {BinaryPrimitives.ReadUInt16LittleEndian(rest[4..]) + 1}, column {rest[6] + 1}; "
                + "in an .xls file all such errors are read as empty cells");
            return;
        }
    }

    /// <summary>
    /// The shared texts that start with a digit and change their font on the way, as one with a raised footnote does.
    /// Each is stored as its length, flags for runs and for wide characters, the count of runs, and its characters.
    /// </summary>
    public static HashSet<string> NumbersInMixedFonts(InputFile file)
    {
        const int HasRuns = 0x08, IsWide = 0x01, Longest = 40, Start = 5;
        HashSet<string> texts = [];
        for (var rest = file.Bytes; rest.Length >= Start + 2 * Longest; rest = rest[1..])
        {
            if (rest is [> 1 and <= Longest and var length, 0, (HasRuns or (HasRuns | IsWide)) and var flags, > 0, 0, >= (byte)'-' and <= (byte)'9', ..])
                texts.Add(flags == HasRuns
                    ? Encoding.Latin1.GetString(rest.Slice(Start, length))
                    : Encoding.Unicode.GetString(rest.Slice(Start, 2 * length)));
        }

        return texts;
    }

    private static string? NameOf(int code) => code switch
    {
        0x00 => "#NULL!",
        0x07 => "#DIV/0!",
        0x0F => "#VALUE!",
        0x17 => "#REF!",
        0x1D => "#NAME?",
        0x24 => "#NUM!",
        0x2A => "#N/A",
        _ => null,
    };
}
