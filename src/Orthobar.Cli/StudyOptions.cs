using System.CommandLine;
using Orthobar.Cli.Printing;
using Orthobar.Fitting;
using Orthobar.Fitting.Outputs;
using Orthobar.Fitting.Sources;
using Orthobar.Fitting.Studies;
using Orthobar.Reports;

namespace Orthobar.Cli;

/// <summary>What <c>fit</c> and <c>compare</c> share: the options that direct their outputs, and the run that ends in them.</summary>
internal sealed class StudyOptions(string defaultFolder)
{
    private readonly Option<string> folder = new("--out") { HelpName = "DIR", Description = $"The folder for the outputs [default: {defaultFolder}]" };
    private readonly Option<bool> figures = new("--figures") { Description = "Also save each figure as SVG and PNG, and each table as CSV and LaTeX" };
    private readonly Option<bool> json = new("--json") { Description = "Print summary.json in place of the tables" };
    private readonly Option<bool> verbose =
        new("--verbose") { Description = "Print every warning, and every table on a terminal too" };
    private readonly Option<bool> steps = new("--progress") { Description = "Print each step as a line on standard error" };

    public void AddTo(Command command)
    {
        command.Add(folder);
        command.Add(figures);
        command.Add(json);
        command.Add(verbose);
        command.Add(steps);
    }

    /// <summary>Makes the study, saves its files and prints it.</summary>
    public int Run(ParseResult parsed, Terminal terminal, string folderIfUnnamed, Func<JobContext, Study> make)
    {
        string target = parsed.GetValue(folder) ?? folderIfUnnamed;
        OutputFolder.Probe(target);
        _ = Task.Run(Report.WarmUp);

        Study study;
        string[] files;
        int warningLines;
        bool wantsScreen = terminal.IsScreen && !parsed.GetValue(json) && !parsed.GetValue(verbose);
        using (var progress = new JobProgress(terminal) { PrintsSteps = parsed.GetValue(steps) })
        {
            study = make(progress.Job with { Verbose = parsed.GetValue(verbose), ShowsChecks = wantsScreen });
            progress.Report("writing the outputs");
            files = Report.Save(study, target, parsed.GetValue(figures), terminal.Cancellation);
            warningLines = progress.LinesPrinted;
        }

        bool brief = wantsScreen && StudyScreen.IsNeeded(study);
        if (parsed.GetValue(json))
            terminal.Out.Write(Summary.ToJson(study));
        else if (brief)
            new StudyScreen(study).Print(terminal.Out, warningLines);
        else
            new StudyPrinter(terminal.Out).Print(study);
        if (brief)
            terminal.Out.WriteLine(
                $"Report: {Path.Combine(target, OutputNames.Report)} (--verbose prints every table)");
        terminal.Out.Flush();
        string more = parsed.GetValue(figures) ? ", figures and tables" : "";
        if (!brief)
            terminal.Error.WriteLine($"Wrote {string.Join(", ", files)}{more} to {target}");
        return study.Rows.Count == 0 || study.Models.Any(model => model.BySource.Any(line => line.Count > 0)) ? ExitCode.Done : ExitCode.Failed;
    }
}
