namespace AttachmentController.Plant.World;

/// <summary>A monitor on the true state. It runs in every step of every scenario.</summary>
internal sealed class Hazard(string name, Func<bool> isPresent, string text, double forS)
{
    private readonly int _allowedSteps = (int)Math.Round(forS / Machine.StepS);
    private int _steps;

    public string Name => name;

    public string Text => text;

    public bool IsPresent => _steps > _allowedSteps;

    /// <summary>Stays true until whoever watches clears it.</summary>
    public bool HasOccurred { get; set; }

    public void Step()
    {
        _steps = isPresent() ? Math.Min(_steps, _allowedSteps) + 1 : 0;
        if (IsPresent) HasOccurred = true;
    }
}
