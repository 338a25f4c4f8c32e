namespace AttachmentController.Plant;

/// <summary>The simulated machines. A new one is registered here, and nowhere else in the simulator.</summary>
internal static class Machines
{
    public static Machine Create(string name, MachineSetup setup) => name switch
    {
        "post-driver" => new PostDriver.PostDriverMachine(setup),

        "chipper" => new Chipper.ChipperMachine(setup),

        "winch" => new Winch.WinchMachine(setup),

        "stump-puller" => new StumpPuller.StumpPullerMachine(setup),

        "hay-rake" => new HayRake.HayRakeMachine(setup),

        _ => throw new ArgumentException($"No simulated machine is registered as '{name}'.", nameof(name)),
    };
}
