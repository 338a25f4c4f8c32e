using AttachmentController.Sizing;

namespace AttachmentController.Control.Tests;

/// <summary>The least attachment: one axis and one sensor, with a relay that obeys its permit. It tests the shared core alone.</summary>
internal sealed class TestMachine
{
    public const int Up = 1 << 13, Down = 1 << 14;
    public const int UpCoil = 1 << 2, DownCoil = 1 << 3;
    public const int DwellMs = 200, RampMs = 400, StartPermille = 200, EndPermille = 900;

    private const int Stops = CommonContact.EmergencyStopA | CommonContact.EmergencyStopB;

    public TestMachine(Profile? profile = null)
    {
        var definition = new Tables();
        Controller = new Controller(definition, profile ?? definition.NewProfile(), new Calibration(definition), definition.NewRetained());
        Inputs.AnalogCounts[Inputs.SupplyChannel] = 2850;
        SensorMa = 12;
        Run(600);
    }

    public Controller Controller { get; }

    public Inputs Inputs { get; } = new();

    public int Held { get; set; }

    public int Coils => Controller.Outputs.Bits & (UpCoil | DownCoil | CommonOutput.SupplyValve);

    public double SensorMa { set => Inputs.AnalogCounts[0] = (int)Math.Round(value * 0.15 / 3.3 * 4096); }

    public TestMachine Reset(int alsoHeld = 0)
    {
        Held = CommonContact.Reset | alsoHeld;
        Run(500);
        Held = alsoHeld;
        Run(200);
        return this;
    }

    public void Run(int timeMs, Action? eachCycle = null)
    {
        for (; timeMs > 0; timeMs -= Controller.CycleMs)
        {
            var bits = Controller.Outputs.Bits;
            Inputs.Contacts = Held | CommonContact.WatchdogOk | (bits >> 16 & Stops) | ((bits & CommonOutput.Permit) == 0 ? CommonContact.RelayReleased : 0);
            Inputs.NowMs += Controller.CycleMs;
            Controller.Step(Inputs);
            Inputs.Command = Command.None;
            eachCycle?.Invoke();
        }
    }

    private sealed class Tables : Definition
    {
        public Tables() : base(15, "test", "Test")
        {
            AddContact(Up, "up", ContactKind.Control);
            AddContact(Down, "down", ContactKind.Control);
            AddSensor(0, "position", "mm", 0, SensorKind.Current, 0, 1600, 900);
            AddCoil(CommonOutput.SupplyValve, "supply_valve");
            AddCoil(UpCoil, "up_coil");
            AddCoil(DownCoil, "down_coil");
            AddAxis(0, "lift", UpCoil, DownCoil, DwellMs, StartPermille, EndPermille, RampMs);
            AddMotion(1, "up", canJog: true);
            AddMotion(2, "down", canJog: false);
            AddRetained(4, "choice", "", 0, 1, 0, 3);
        }

        public override Profile NewProfile() => new Sizing.Winch.WinchProfile();

        internal override Attachment Create(Profile profile, Design design, Controller controller) => new Careless(controller);
    }

    /// <summary>Asks for both directions at once if told to, and drives even while unarmed: the gate must cope.</summary>
    private sealed class Careless(Controller controller) : Attachment(controller)
    {
        internal override int Phase => 0;

        internal override void Observe(int[] pulseCounts)
        {
        }

        internal override int ReadControls() => Contacts.Closed >> 13 & 3;

        internal override void Work() => Drive(Demand.Allowed);

        internal override void Recover() => Work();

        internal override void Rest() => Drive(Demand.Asked);

        internal override void Publish(int[] readings) => readings[0] = Sensors.Values[0];

        internal override void Keep(Snapshot snapshot)
        {
        }

        private void Drive(int motions)
        {
            if ((motions & 1) != 0) Gate.Drive(0, 5000);
            if ((motions & 2) != 0) Gate.Drive(0, -5000);
        }
    }
}
