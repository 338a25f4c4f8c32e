namespace AttachmentController.Link;

/// <summary>Carries Modbus PDUs to the controller and back. No call waits or throws, and a lost connection is sought again.</summary>
internal interface IModbusChannel
{
    /// <summary>How long a reply may take.</summary>
    int TimeoutMs { get; }

    /// <summary>Why nothing can be sent, in the operating system's words, or empty.</summary>
    string Problem { get; }

    /// <summary>Sends a request, and forgets whatever has arrived before it.</summary>
    void Send(byte[] pdu);

    /// <summary>The next sound reply, or null.</summary>
    byte[]? Receive();
}
