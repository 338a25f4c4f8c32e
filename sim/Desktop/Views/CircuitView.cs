using AttachmentController.Desktop.Scenes;
using AttachmentController.Plant.Hydraulics;
using AttachmentController.Plant.Ports;

namespace AttachmentController.Desktop.Views;

/// <summary>The oil and the wiring. Lines take the colour of their pressure, dots run with the flow, and spools stand where they truly are.</summary>
internal sealed class CircuitView(Workplace place) : PaintedView
{
    private const double SupplyPx = 156, ConsumerPx = 120, LampPx = 138;
    private const double ActuatorY = 35, ValveY = 88, RailY = 112, TankY = 123;
    private const double BoxPx = 18;
    private const double LeastLpm = 0.05;

    protected override void Paint(Painter p, Rect area)
    {
        p.Box(area, Look.Card);
        var usedPx = 0.0;
        if (place.Scene.Oil is { } oil)
        {
            usedPx = SupplyPx + ConsumerPx * oil.Consumers.Length;
            using (p.At(default, 0, Math.Min(1, area.Width / usedPx))) PaintOil(p, oil);
        }

        var (rig, harness) = (place.Simulation.Rig, place.Simulation.Machine.Harness);
        var rest = area.Inset(usedPx + 16, 6, 4, 8);
        rest = PaintLamps(p, rest, "Outputs",
            [("safety_relay", rig.Target.HasValvePower ? 1 : 0), .. harness.Outputs.Select(port => (port.Name, port.Current))]);

        // Reading a failed contact may throw its dice, and a drawing must not change the run. So it stays dark.
        PaintLamps(p, rest, "Contacts", [.. harness.Contacts.Select(port => (port.Name, port.Failure == SignalFailure.None && port.Conducts ? 1.0 : 0))]);
    }

    private void PaintOil(Painter p, Oil oil)
    {
        var lastX = SupplyPx + ConsumerPx * (oil.Consumers.Length - 0.5);
        var drawnLpm = oil.Consumers.Sum(consumer => Math.Abs(consumer.FlowM3S ?? 0)) / Si.Lpm;
        Pipe(p, 0, 0, new(lastX + 5, TankY), new(32, TankY), new(32, 104));
        Pipe(p, oil.RailPa, drawnLpm, new(102, ValveY), new(102, RailY), new(lastX - 5, RailY));
        PaintSupply(p, oil, drawnLpm);
        foreach (var (index, consumer) in oil.Consumers.Index())
        {
            using (p.At(new Point(SupplyPx + ConsumerPx * (index + 0.5), 0))) PaintConsumer(p, consumer, oil.RailPa);
        }
    }

    private void PaintSupply(Painter p, Oil oil, double drawnLpm)
    {
        var pumpPa = oil.Pump.Outlet.PressurePa;
        p.Text("Pump", new Rect(12, 5, 40, 16), Look.Strong);
        p.Text($"{Names.Fixed(oil.Pump.FlowM3S / Si.Lpm)} l/min, {Names.Fixed(oil.Pump.OilTemperatureC)} °C", new Rect(52, 6, 104, 16), Look.Small, Look.Muted);
        Pipe(p, pumpPa, drawnLpm, new(32, 76), new(32, 52), new(102, 52), new(102, ValveY));
        p.Centred($"{Names.Fixed(pumpPa / Si.Bar)} bar", new Rect(32, 33, 70, 16), Look.Small);
        p.RightAligned(Names.Fixed(oil.RailPa / Si.Bar), new Rect(70, RailY - 9, 26, 16), Look.Small);
        p.Circle(new Point(32, ValveY), 16, Look.White, Look.Ink, 1.5);
        p.Shape("M32,73 L39,85 H25 Z", Look.Ink);
        using (p.At(new Point(102, ValveY))) PaintValve(p, new Valve(oil.SupplyValve, "supply_valve"), isTwoWay: true);
    }

    private void PaintConsumer(Painter p, Consumer consumer, double railPa)
    {
        var flowLpm = (consumer.FlowM3S ?? 0) / Si.Lpm;
        var title = p.Text(consumer.Title, new Rect(-56, 5, 112, 16), Look.Strong);
        var flow = $"{Names.Fixed(Math.Abs(flowLpm), Math.Abs(flowLpm) < 9.95 ? 1 : 0)} l/min";
        if (consumer.FlowM3S is not null) p.Text(flow, new Rect(title.Right + 5, 6, 60, 16), Look.Small, Look.Muted);
        Pipe(p, 0, Math.Abs(flowLpm), new(5, ValveY), new(5, TankY));
        Pipe(p, railPa, Math.Abs(flowLpm), new(-5, RailY), new(-5, ValveY));
        var portX = consumer.TurnRad is null ? 32 : 22;
        Pipe(p, consumer.APa, flowLpm, new(-5, ValveY), new(-5, 71), new(-portX, 71), new(-portX, ActuatorY), new(-12, ActuatorY));
        p.RightAligned(Names.Fixed(consumer.APa / Si.Bar), new Rect(-portX - 29, 50, 25, 16), Look.Small);
        if (consumer.BPa is { } bPa)
        {
            Pipe(p, bPa, -flowLpm, new(5, ValveY), new(5, 71), new(22, 71), new(22, ActuatorY), new(12, ActuatorY));
            p.Text(Names.Fixed(bPa / Si.Bar), new Rect(27, 50, 26, 16), Look.Small);
        }

        p.Centred("bar", new Rect(consumer.TurnRad is null ? -20 : -15, 53, 30, 14), Look.Small, Look.Muted);
        if (consumer.TurnRad is { } turnRad) PaintMotor(p, turnRad);
        else PaintCylinder(p, consumer);
        using (p.At(new Point(0, ValveY))) PaintValve(p, consumer.Valve, isTwoWay: false);
    }

    private static void PaintCylinder(Painter p, Consumer consumer)
    {
        var barrel = new Rect(-38, ActuatorY - 9, 66, 18);
        var pistonX = barrel.X + 10 + 44 * Math.Clamp(consumer.Stroke, 0, 1);
        p.Box(barrel, consumer.BPa is { } bPa ? Look.Oil(bPa / Si.Bar) : Look.White, 2);
        p.Box(barrel.WithWidth(pistonX - barrel.X), Look.Oil(consumer.APa / Si.Bar), 2);
        p.Box(barrel, null, 2, Look.Ink);
        p.Line(new Point(pistonX, ActuatorY), new Point(34 + 20 * Math.Clamp(consumer.Stroke, 0, 1), ActuatorY), Look.Steel, 4);
        p.Box(Boxes.Around(new Point(pistonX, ActuatorY), 5, 18), Look.Ink, 0);
    }

    private static void PaintMotor(Painter p, double turnRad)
    {
        p.Circle(new Point(0, ActuatorY + 2), 14, Look.White, Look.Ink, 1.5);
        using (p.At(new Point(0, ActuatorY + 2), double.RadiansToDegrees(turnRad))) p.Shape("M0,0 L-5,-11 H5 Z M0,0 L-5,11 H5 Z", Look.Ink);
    }

    /// <summary>The usual symbol: its boxes slide past the ports.</summary>
    private void PaintValve(Painter p, Valve valve, bool isTwoWay)
    {
        var opening = place.Simulation.Machine.Parts.Find(part => part.Name == valve.Part)!.Spool!.Opening;
        using (p.At(new Point(BoxPx * Math.Sign(opening) * Math.Sqrt(Math.Abs(opening)), 0)))
        {
            var body = new Rect(-1.5 * BoxPx, -9, (valve.OppositeCoil is null ? 2 : 3) * BoxPx, 18);
            p.Box(body, Look.White, 1, Look.Ink, 1.3);
            p.Shape(isTwoWay ? "M-9,-9 V9 M0,-9 V-4 M-3,-4 H3 M0,9 V4 M-3,4 H3" : "M-9,-9 V9 M-5,-9 V-4 M5,-9 V-4 M-5,9 V4 M5,9 V4", null, Look.Ink, 1.1);
            p.Shape(isTwoWay ? "M-18,-8 V7 M-21,3 L-18,7 L-15,3" : "M-23,8 V-7 M-25,-3 L-23,-7 L-21,-3 M-13,-8 V7 M-15,3 L-13,7 L-11,3", null, Look.Ink, 1.1);
            PaintCoil(p, valve.Coil, body.X - 5);
            if (valve.OppositeCoil is null) return;
            p.Shape("M9,-9 V9 M13,8 L23,-8 M13,-8 L23,8", null, Look.Ink, 1.1);
            PaintCoil(p, valve.OppositeCoil, body.Right + 5);
        }
    }

    private void PaintCoil(Painter p, string name, double x)
    {
        var isOn = place.Simulation.Machine.Harness.Outputs.Find(output => output.Name == name)!.IsOn;
        p.Box(Boxes.Around(new Point(x, 2), 10, 12), isOn ? Look.Amber : Look.White, 1, Look.Ink, 1.1);
        if (!isOn) p.Line(new Point(x - 2, 7), new Point(x + 2, -3), Look.Ink, 1);
    }

    private void Pipe(Painter p, double pressurePa, double flowLpm, params Point[] way)
    {
        const double pitchPx = 12;
        p.Polyline(way, Look.Oil(pressurePa / Si.Bar), 4);
        if (Math.Abs(flowLpm) < LeastLpm) return;
        var alongPx = place.Simulation.Rig.TimeMs / 35.0 % pitchPx;
        if (flowLpm < 0) alongPx = pitchPx - alongPx;
        foreach (var (from, to) in way.Zip(way.Skip(1)))
        {
            var lengthPx = Point.Distance(from, to);
            for (; alongPx < lengthPx; alongPx += pitchPx) p.Circle(from + (to - from) * (alongPx / lengthPx), 1.4, Look.White);
            alongPx -= lengthPx;
        }
    }

    /// <summary>Lists them if there is room for all, and returns the room that is left.</summary>
    private static Rect PaintLamps(Painter p, Rect area, string title, List<(string Name, double Share)> lamps)
    {
        const int rows = 5;
        var widthPx = LampPx * Math.Ceiling((double)lamps.Count / rows);
        if (widthPx > area.Width) return area;
        p.Text(title, area.TopPart(16), Look.Strong);
        foreach (var (index, (name, share)) in lamps.Index())
        {
            var row = new Rect(area.X + LampPx * (index / rows), area.Y + 20 + 20 * (index % rows), LampPx, 20);
            p.Circle(new Point(row.X + 6, row.Center.Y), 5.5, share > 0 ? Look.Amber : Look.White, share > 0 ? Look.Ink : Look.Rule, 1.3);
            var duty = share is > 0 and < 1 ? $" {Names.Fixed(100 * share)} %" : "";
            p.Text(Names.Label(name) + duty, row.Inset(left: 17), Look.Small, share > 0 ? Look.Ink : Look.Muted);
        }

        return area.Inset(left: widthPx);
    }
}
