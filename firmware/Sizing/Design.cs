using System.Collections;
using System.Diagnostics;

namespace AttachmentController.Sizing;

/// <summary>
/// The worked design of one machine: its results, checks and limits. A subclass fills it in its constructor,
/// and offers the limits to the control code as scaled integers.
/// </summary>
public abstract class Design
{
    private readonly ArrayList _results = new();
    private readonly ArrayList _checks = new();
    private readonly ArrayList _limits = new();

    /// <summary>The worst verdict of all checks.</summary>
    public Verdict Verdict { get; private set; }

    /// <summary>Whether the controller may arm.</summary>
    public bool Ok => Verdict != Verdict.Fail;

    public int ResultCount => _results.Count;

    public int CheckCount => _checks.Count;

    public int LimitCount => _limits.Count;

    private Check Newest => CheckAt(_checks.Count - 1);

    public Quantity ResultAt(int index) => (Quantity)_results[index]!;

    public Check CheckAt(int index) => (Check)_checks[index]!;

    public Limit LimitAt(int index) => (Limit)_limits[index]!;

    /// <summary>Publishes a figure under a name that ends in its unit, and hands it back.</summary>
    internal double Result(string name, double value)
    {
        _results.Add(new Quantity(name, value, ""));
        return value;
    }

    internal Limit NewLimit(string name, string unit, double nominal, double floor)
    {
        var limit = new Limit(name, unit, nominal, floor);
        _limits.Add(limit);
        return limit;
    }

    /// <summary>A check without which the machine must not work.</summary>
    internal void Require(string name, double load, double allowed, string unit) =>
        Add(new Check(name, load, allowed, unit, Verdict.Fail, null));

    /// <summary>A check of something that the controller cannot affect.</summary>
    internal void Advise(string name, double load, double allowed, string unit) =>
        Add(new Check(name, load, allowed, unit, Verdict.Advisory, null));

    /// <summary>
    /// A check whose load, given at the limit's nominal value, grows in proportion to the limit on top of
    /// <paramref name="deadLoad"/>, such as the machine's own weight.
    /// </summary>
    internal void Govern(Limit limit, string name, double load, double allowed, string unit, double deadLoad = 0)
    {
        double holdsUpTo = allowed <= deadLoad ? 0 : limit.Nominal * Maths.Ratio(allowed - deadLoad, load - deadLoad);
        GovernAt(limit, holdsUpTo, name, load, allowed, unit);
    }

    /// <summary>A check that is not linear in its limit, and so names the value up to which it holds.</summary>
    internal void GovernAt(Limit limit, double holdsUpTo, string name, double load, double allowed, string unit)
    {
        var check = new Check(name, load, allowed, unit, holdsUpTo >= limit.Floor ? Verdict.Derated : Verdict.Fail, limit);
        if (check.Verdict != Verdict.Pass) limit.LowerTo(holdsUpTo, check);
        Add(check);
    }

    /// <summary>
    /// A check made at the load that the work needs, for a limit whose nominal value is merely all that the supply could give.
    /// It lowers the limit to <paramref name="holdsUpTo"/> even when it passes.
    /// </summary>
    internal void Cap(Limit limit, double holdsUpTo, string name, double load, double allowed, string unit)
    {
        var check = new Check(name, load, allowed, unit, holdsUpTo >= limit.Floor ? Verdict.Derated : Verdict.Fail, limit);
        limit.LowerTo(holdsUpTo, check);
        Add(check);
    }

    /// <summary>Shows the working of the check made last. The device build drops the call and its text.</summary>
    [Conditional("DESKTOP")]
    internal void Explain(string title, string formula, string equation)
    {
        Newest.Title = title;
        Newest.Formula = formula;
        Newest.Equation = equation;
    }

    /// <summary>Lists one input to the formula of the check made last. The device build drops the call.</summary>
    [Conditional("DESKTOP")]
    internal void Given(string symbol, double value, string unit)
    {
        Newest.Inputs ??= new ArrayList();
        Newest.Inputs.Add(new Quantity(symbol, value, unit));
    }

    /// <summary>Names the part that the last few checks belong to, where an element made and explained them.</summary>
    [Conditional("DESKTOP")]
    internal void NamePart(int checks, string part, string equation)
    {
        for (int index = CheckCount - checks; index < CheckCount; index++)
        {
            Check check = CheckAt(index);
            check.Title = part + ", " + check.Title;
            check.Equation = equation;
        }
    }

    private void Add(Check check)
    {
        _checks.Add(check);
        if (check.Verdict > Verdict) Verdict = check.Verdict;
    }
}
