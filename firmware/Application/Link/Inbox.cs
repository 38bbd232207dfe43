using System.Collections;
using SolarController.Firmware.Ports;
using SolarController.Shared.Wire;

namespace SolarController.Firmware.Link
{
    /// <summary>
    /// Carries messages from an MQTT client's thread to the network thread, in bounded memory. What it refuses is asked
    /// again: a sample with no acknowledgement is resent, and a request with no reply has failed for its sender.
    /// </summary>
    internal sealed class Inbox
    {
        public const int MostMessages = 32;

        /// <summary>The longest settings message, and the acknowledgements of all samples in flight.</summary>
        public const int MostBytes = FlatJson.LongestBytes + 3072;

        private readonly ArrayList _messages = new();
        private int _bytes;

        /// <summary>False if there is no room.</summary>
        public bool TryAdd(IncomingMessage message)
        {
            lock (_messages)
            {
                if (_messages.Count == MostMessages || _bytes + message.Payload.Length > MostBytes)
                {
                    return false;
                }

                _messages.Add(message);
                _bytes += message.Payload.Length;
                return true;
            }
        }

        /// <summary>The oldest message, or null.</summary>
        public IncomingMessage? Take()
        {
            lock (_messages)
            {
                if (_messages.Count == 0)
                {
                    return null;
                }

                var message = (IncomingMessage)_messages[0]!;
                _messages.RemoveAt(0);
                _bytes -= message.Payload.Length;
                return message;
            }
        }
    }
}
