namespace AttachmentController.Link.Tests;

/// <summary>Each time is taken at every phase of the polling, since the worst one counts.</summary>
public sealed class JogTests(ITestOutputHelper output) : IDisposable
{
    private readonly Workbench _bench = Enabled();

    public void Dispose() => _bench.Dispose();

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Touch_to_coil_takes_150_ms_at_most(bool isLogBeingFetched)
    {
        if (isLogBeingFetched) MakeRecording();
        Task fetch = Task.CompletedTask;
        var (pressMs, releaseMs) = (new List<long>(), new List<long>());
        for (var phaseMs = 0; phaseMs < 400; phaseMs += 2)
        {
            if (isLogBeingFetched && fetch.IsCompleted) fetch = _bench.Panel.ReadRecording(1);
            _bench.Run(400 + phaseMs);
            pressMs.Add(Press());
            _bench.Run(phaseMs);
            releaseMs.Add(Release());
        }

        output.WriteLine($"touch to coil {pressMs.Min()} to {pressMs.Max()} ms, release to coil off {releaseMs.Min()} to {releaseMs.Max()} ms");
        Assert.InRange(pressMs.Max(), 1, 150);
        Assert.InRange(releaseMs.Max(), 1, 150);
    }

    [Theory]
    [InlineData("off")]
    [InlineData("stuck")]
    [InlineData("delayed")]
    [InlineData("")]
    public void A_jog_ends_within_300_ms_of_a_failed_link_or_a_missed_release_and_does_not_resume(string failure)
    {
        var worstMs = 0L;
        for (var phaseMs = 0; phaseMs < 180; phaseMs += 4)
        {
            Press();
            var finger = _bench.EachStep;
            _bench.Run(200 + phaseMs);
            if (failure == "") _bench.EachStep = null;
            else _bench.Inject("link", failure);
            worstMs = Math.Max(worstMs, _bench.Until(() => !_bench.IsAnyCoilDriven, 300));
            _bench.Run(phaseMs);
            _bench.Repair("link");
            _bench.EachStep = finger + (() => Assert.False(_bench.IsAnyCoilDriven));
            _bench.Run(1500);
            Release();
            _bench.Run(400);
        }

        output.WriteLine($"coils off within {worstMs} ms");
    }

    [Fact]
    public void A_held_key_keeps_the_coil_on_without_a_gap()
    {
        Press();
        _bench.EachStep += () => Assert.True(_bench.IsAnyCoilDriven);
        _bench.Run(4000);
    }

    [Fact]
    public void The_screens_stop_ends_a_motion_from_a_physical_control()
    {
        _bench.Button("reverse").IsPressed = true;
        _bench.Until(() => _bench.IsAnyCoilDriven, 500);
        _ = _bench.Panel.Stop();
        _bench.Until(() => !_bench.IsAnyCoilDriven, 150);
    }

    private static Workbench Enabled()
    {
        var bench = new Workbench("chipper").Connected().Armed();
        bench.Button("enable").IsPressed = true;
        bench.Run(200);
        return bench;
    }

    private void MakeRecording()
    {
        _bench.Button("enable").IsPressed = false;
        _bench.Rig.Machine.EmergencyStop.IsPressed = true;
        _bench.Run(200);
        _bench.Rig.Machine.EmergencyStop.IsPressed = false;
        _bench.Run(8000);
        _bench.Armed().Button("enable").IsPressed = true;
    }

    private long Press()
    {
        var reverse = _bench.Motion("reverse");
        _bench.EachStep = () => _bench.Panel.HoldJog(reverse);
        return _bench.Until(() => _bench.IsAnyCoilDriven, 1000);
    }

    private long Release()
    {
        _bench.EachStep = null;
        _bench.Panel.ReleaseJog();
        return _bench.Until(() => !_bench.IsAnyCoilDriven, 1000);
    }
}
