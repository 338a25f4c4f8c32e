using AttachmentController.Plant.Mechanics;

namespace AttachmentController.Plant.Hydraulics;

/// <summary>
/// A machine's volumes, valves and bodies, solved together by an implicit step. Add the components, then set their
/// inputs and call <see cref="Step"/>. A volume or body that an added component touches is added with it.
/// </summary>
internal sealed class Circuit(double bulkModulusPa = 1e9)
{
    private const int MaxIterations = 60;

    /// <summary>From here on the corrections are shortened, which breaks a cycle between two sets of open valves.</summary>
    private const int FullIterations = 10;

    /// <summary>A step skips the solve only if it starts this much closer than the tolerance, so slow motion stays smooth.</summary>
    private const double AtRestScale = 1e-4;

    private readonly SparseSystem _system = new();
    private Unknown[] _unknowns = [];

    // The same unknowns by their type, which spares the inner loops their virtual calls.
    private Volume[] _volumes = [];
    private Body[] _bodies = [];
    private Element[] _elements = [];
    private Displacer[] _displacers = [];
    private bool _planned;

    public double BulkModulusPa { get; } = Require.Positive(bulkModulusPa);

    public Volume Tank { get; } = new PressureSource(0);

    /// <summary>Steps that ran out of iterations. Even those conserve oil: the next step takes up what was left over.</summary>
    public long UnconvergedSteps { get; private set; }

    /// <summary>The power that the oil gives to all pistons and motors.</summary>
    public double ActuatorPowerW
    {
        get
        {
            var powerW = 0.0;
            foreach (var displacer in _displacers) powerW += displacer.PowerW;
            return powerW;
        }
    }

    public T Add<T>(T component)
        where T : Component
    {
        if (component is Element element)
        {
            if (_elements.Contains(element)) throw new InvalidOperationException($"This {element.GetType().Name} is already in the circuit.");
            _elements = [.. _elements, element];
        }

        if (component is Displacer displacer) _displacers = [.. _displacers, displacer];
        component.Attach(this);
        _planned = false;
        return component;
    }

    public void Step(double stepS)
    {
        if (!_planned) Plan();
        foreach (var element in _elements) element.Begin(stepS);
        foreach (var volume in _volumes) volume.Begin(stepS);
        foreach (var body in _bodies) body.Begin(stepS);
        for (var iteration = 0; !Balance(iteration); iteration++)
        {
            if (iteration == MaxIterations)
            {
                UnconvergedSteps++;
                break;
            }

            _system.Correct(iteration < FullIterations ? 1 : 0.5);
        }

        foreach (var volume in _volumes) volume.Commit(stepS);
        foreach (var body in _bodies) body.Commit(stepS);
    }

    internal void Include(Unknown unknown)
    {
        if (unknown.IsFree && !_unknowns.Contains(unknown)) _unknowns = [.. _unknowns, unknown];
    }

    /// <summary>Declares that two unknowns act on each other, and gives the matrix cells (first, second) and (second, first).</summary>
    internal (Cell, Cell) Join(Unknown first, Unknown second)
    {
        first.Attach(this);
        second.Attach(this);
        return (_system.At(first, second), _system.At(second, first));
    }

    private void Plan()
    {
        _system.Plan(_unknowns);
        _volumes = [.. _unknowns.OfType<Volume>()];
        _bodies = [.. _unknowns.Except(_volumes).Cast<Body>()];
        _planned = true;
    }

    private bool Balance(int iteration)
    {
        _system.Clear();
        foreach (var element in _elements) element.Stamp(iteration);
        var toleranceScale = iteration == 0 ? AtRestScale : 1;
        var balanced = true;
        foreach (var volume in _volumes) balanced &= volume.Balance(toleranceScale);
        foreach (var body in _bodies) balanced &= body.Balance(toleranceScale);
        return balanced;
    }
}
