using System.Globalization;
using System.Text;
using CsvHelper;

namespace AttachmentController.Files;

/// <summary>Which spreadsheet a CSV file is for.</summary>
internal enum CsvDialect
{
    /// <summary>By this computer's decimal mark.</summary>
    Auto,

    /// <summary>Commas between the fields, and decimal points.</summary>
    En,

    /// <summary>Semicolons between the fields, and decimal commas.</summary>
    Hr,
}

/// <summary>Writes a table that a spreadsheet opens rightly: UTF-8 with its mark, numbers as numbers, and text that stays text.</summary>
internal sealed class CsvFile : IDisposable
{
    private readonly AtomicFile _file;
    private readonly CsvWriter _csv;
    private readonly NumberFormatInfo _numbers;

    public CsvFile(string path, CsvDialect dialect, IEnumerable<string> headings)
    {
        var hasComma = dialect == CsvDialect.Auto ? CultureInfo.CurrentCulture.NumberFormat.NumberDecimalSeparator == "," : dialect == CsvDialect.Hr;
        _numbers = new NumberFormatInfo { NumberDecimalSeparator = hasComma ? "," : "." };
        _file = new AtomicFile(path);
        var text = new StreamWriter(_file.Stream, Encoding.UTF8, 1 << 16, leaveOpen: true);
        _csv = CsvWriter.Create(text, new CsvWriterOptions { Separator = hasComma ? ';' : ',' });
        foreach (var heading in headings) Text(heading);
        EndRow();
    }

    /// <summary>A leading apostrophe keeps a spreadsheet from running the text as a formula.</summary>
    public void Text(string text) => _csv.WriteField(text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? "'" + text : text);

    public void Number(double value) => _csv.WriteField((Math.Round(value, 4) + 0.0).ToString("0.####", _numbers));

    public void EndRow() => _csv.EndRecord();

    /// <summary>Without this call no file appears.</summary>
    public void Commit()
    {
        _csv.Flush();
        _file.Commit();
    }

    /// <summary>The writers hold only memory, and closing them would write to a disk that may be full.</summary>
    public void Dispose() => _file.Dispose();
}
