using AttachmentController.Plant.PostDriver;

namespace AttachmentController.Link.Tests;

/// <summary>A day's work on the post driver as the panel sees it: a job is entered, driven and logged.</summary>
public sealed class PostDriverJobTests : IDisposable
{
    private readonly Workbench _bench = new Workbench("post-driver").Connected().Armed();

    private PostDriverMachine Machine => (PostDriverMachine)_bench.Rig.Machine;

    public void Dispose() => _bench.Dispose();

    [Fact]
    public void The_length_depth_and_lean_entered_are_driven_and_logged()
    {
        Set("post_mm", 2000);
        Enter("post_length_mm", 2000);
        Enter("post_depth_mm", 250);
        Enter("post_lean_deg", 300);

        var job = DrivePost();

        Assert.InRange(Machine.Post.DepthM, 0.24, 0.26);
        Assert.InRange(double.RadiansToDegrees(Machine.Post.LeanRad), 2.5, 3.5);
        Assert.Equal(Machine.Post.DepthM * 1000, job["depth_mm"], 5.0);
        Assert.Equal(double.RadiansToDegrees(Machine.Post.LeanRad), job["lean_deg"] / 100.0, 0.2);
        Assert.Equal(Machine.DriveTimeS, job["time_s"] / 10.0, 0.4);
        Assert.Equal((250, 1), (job["target_mm"], job["outcome"]));
        Assert.Equal(1, _bench.Controller.Records.Retained[IndexOf("posts_driven")]);
    }

    [Fact]
    public void A_post_that_meets_a_stone_is_logged_as_such_and_not_counted()
    {
        Set("post_mm", 2000);
        Set("stone_mm", 120);
        Enter("post_length_mm", 2000);

        var job = DrivePost();

        Assert.Equal(120.0, job["depth_mm"], 5.0);
        Assert.Equal(2, job["outcome"]);
        Assert.Equal(0, _bench.Controller.Records.Retained[IndexOf("posts_driven")]);
    }

    private Dictionary<string, int> DrivePost()
    {
        Hold(() => Machine.HeadHeightM > 2.15, "mast_up");
        Machine.Happenings.Single(happening => happening.Name == "load_post").Happen();
        Hold(() => Machine.Blows > 0 && !Machine.IsStriking, "left_hand", "right_hand");
        Hold(() => Machine.HeadHeightM > Machine.Post.TopM + 0.12, "mast_up");
        var job = Assert.Single(_bench.Finish(_bench.Panel.ReadJobs()));
        return _bench.Rig.Definition.JobFields.ToDictionary(field => field!.Name, field => job.Fields[field!.Index]);
    }

    private void Hold(Func<bool> until, params string[] buttons)
    {
        foreach (var button in buttons) _bench.Button(button).IsPressed = true;
        _bench.Until(until, 30_000);
        foreach (var button in buttons) _bench.Button(button).IsPressed = false;
        _bench.Run(500);
    }

    private void Set(string knob, double value) => Machine.Knobs.Single(k => k.Name == knob).Value = value;

    private void Enter(string name, int value) => _bench.Finish(_bench.Panel.SetRetained(IndexOf(name), value));

    private int IndexOf(string name) => _bench.Rig.Definition.Retained.Single(entry => entry?.Name == name)!.Index;
}
