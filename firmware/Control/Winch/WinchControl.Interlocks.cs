namespace AttachmentController.Control.Winch;

// What the operator may ask for. Each stop refuses only the motion that makes it worse.
internal sealed partial class WinchControl
{
    private const int Directions = WinchContact.Pull | WinchContact.PayOut;

    /// <summary>The counted stop lies this far before the dead wraps, and so before their switch.</summary>
    private const int DeadWrapStopMm = 500;
    private const int RockBackMm = 20;

    /// <summary>Stowing ends this far past the hook switch, should that fail to open.</summary>
    private const int PastHookSwitchMm = 100;

    /// <summary>A pull that starts no further than this from the hook stop is one that stows the hook.</summary>
    private const int StowWithinMm = 100;

    /// <summary>A direction counts only with the lever's second contact, so that no single short moves the drum.</summary>
    internal override int ReadControls()
    {
        int closed = Contacts.Closed;
        int consent = Supervisor.IsRecovering ? WinchContact.Lever | CommonContact.Enable : WinchContact.Lever;
        return (closed & consent) == 0 ? 0 : (closed & Directions) / WinchContact.Pull;
    }

    private void ApplyInterlocks()
    {
        if (_phase == WinchPhase.Parked) _stopAtMm = _rope.OutMm > _hookStopMm + StowWithinMm ? _hookStopMm : _rope.HookSwitchMm - PastHookSwitchMm;
        else if (!Supervisor.IsRecovering) MonitorDrive();

        Demand demand = Demand;
        int faults = Faults.Active[1];
        if (faults != 0) React(demand, faults);
        if (demand.Asked == WinchMotion.Pull) GuardPull(demand, Contacts.Closed);
        else if (demand.Asked == WinchMotion.PayOut) GuardPayOut(demand, Contacts.Closed);
        else if (demand.Asked != 0) demand.Block(WinchMotion.Both, CommonReason.OpposingControls);
        else _isSnagged = false;

        bool mustFinishStop = _phase >= WinchPhase.Settling || (demand.Allowed != _motion && _phase != WinchPhase.Parked);
        if (mustFinishStop && demand.Allowed != 0) demand.Explain(CommonReason.Dwell);
    }

    /// <summary>A drive that does not obey gets no ramp: its oil is shut off.</summary>
    private void React(Demand demand, int faults)
    {
        int failed = (faults & OwnFault.LostControl) != 0 ? WinchMotion.Both : (faults & OwnFault.Overpressure) != 0 ? WinchMotion.Pull : 0;
        if ((failed & _motion) != 0) Rest();
        if (failed != 0) demand.Block(failed, WinchReason.NeedsReset);
        if ((faults & OwnFault.Tilt) != 0) demand.Block(WinchMotion.Pull, WinchReason.Tilt);
    }

    private void GuardPull(Demand demand, int closed)
    {
        if ((closed & WinchContact.HookClear) == 0) demand.Block(WinchMotion.Pull, WinchReason.Hook);
        if (_rope.IsKnown && _rope.OutMm <= _stopAtMm) demand.Block(WinchMotion.Pull, WinchReason.Hook);
        if (_isOilHot) demand.Block(WinchMotion.Pull, WinchReason.OilHot);
        if (_isSnagged) demand.Block(WinchMotion.Pull, WinchReason.Snag);
    }

    private void GuardPayOut(Demand demand, int closed)
    {
        // The drum rocks back a little as it stops, which must not look like room to go on.
        int keptMm = _phase == WinchPhase.PayingOut ? DeadWrapStopMm : DeadWrapStopMm + RockBackMm;
        if (_rope.IsKnown && _rope.OutMm >= _rope.LengthMm - keptMm) demand.Block(WinchMotion.PayOut, WinchReason.DeadWraps);
        if ((closed & WinchContact.RopeLeft) != 0 || IsEndSwitchOverridden()) return;

        // The switch alone refuses a new press, and its wire may be broken. The fault opens the way to recovery mode.
        if (_phase == WinchPhase.Parked && demand.Allowed != 0) Faults.Raise(WinchFault.RopeMismatch);
        demand.Block(WinchMotion.PayOut, WinchReason.DeadWraps);
    }

    /// <summary>A failed dead-wrap switch must not keep a load on the rope. The final limit in the coil's wire still guards the wraps.</summary>
    private bool IsEndSwitchOverridden() => Supervisor.IsRecovering && (Faults.Active[1] & OwnFault.RopeMismatch) != 0;
}
