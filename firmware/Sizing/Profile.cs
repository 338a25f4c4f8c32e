using System;
using System.Diagnostics;

namespace AttachmentController.Sizing;

/// <summary>The dimensions and settings of one machine. Each attachment declares its own in a subclass.</summary>
public abstract class Profile
{
    /// <summary>Parameter ids run from 1 to one below this.</summary>
    public const int IdCount = 384;

    private readonly Parameter?[] _byId = new Parameter?[IdCount];
    private Parameter? _newest;

    protected Profile(int attachmentId, string name)
    {
        AttachmentId = attachmentId;
        Name = name;
    }

    /// <summary>The number on the attachment's coding plug.</summary>
    public int AttachmentId { get; }

    /// <summary>The built-in name, such as <c>post-driver</c>.</summary>
    public string Name { get; }

    /// <summary>The parameter with this id, or null where there is none.</summary>
    public Parameter? ById(int id) => id > 0 && id < IdCount ? _byId[id] : null;

    public Parameter? Find(string key)
    {
        foreach (Parameter? parameter in _byId)
        {
            if (parameter != null && parameter.Key == key) return parameter;
        }

        return null;
    }

    /// <summary>The start-up check: recomputes the design from the present values and derives the limits.</summary>
    public abstract Design Calculate();

    protected internal Parameter Number(int id, string key, double standard, double min, double max) =>
        Add(new Parameter(id, key, standard, min, max, false));

    protected internal Parameter Count(int id, string key, int standard, int min, int max) =>
        Add(new Parameter(id, key, standard, min, max, true));

    /// <summary>Describes the parameter declared last. The device build drops the call and its text.</summary>
    [Conditional("DESKTOP")]
    protected internal void About(Source source, string description)
    {
        _newest!.Source = source;
        _newest.Description = description;
    }

    private Parameter Add(Parameter parameter)
    {
        if (_byId[parameter.Id] != null) throw new ArgumentException("Parameter id used twice: " + parameter.Key);
        _byId[parameter.Id] = parameter;
        _newest = parameter;
        return parameter;
    }
}
