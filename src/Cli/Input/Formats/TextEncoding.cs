using System.Text;
using System.Text.Unicode;

namespace Exacta.Cli;

/// <summary>Finds how the bytes of a text file stand for its letters.</summary>
internal static class TextEncoding
{
    private static readonly Encoding[] Marked = [Encoding.UTF32, Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode];

    /// <summary>The encoding, and whether Windows-1252 was assumed for some of the bytes.</summary>
    public static (Encoding Encoding, bool IsAssumed) Of(ReadOnlySpan<byte> bytes, ReadOptions options)
    {
        Encoding? known = options.Encoding is { } name ? Named(name, options.Prefix) : UnmarkedUtf16(bytes);
        foreach (Encoding marked in Marked)
        {
            if (bytes.StartsWith(marked.Preamble))
            {
                known = marked;
                break;
            }
        }

        if (known is not null && known.CodePage != Encoding.UTF8.CodePage)
            return (known, false);
        return Utf8.IsValid(bytes) ? (Encoding.UTF8, false) : (Encoding.GetEncoding("utf-8", EncoderFallback.ReplacementFallback, new Windows1252Fallback()), true);
    }

    private static Encoding Named(string name, string prefix)
    {
        try
        {
            return int.TryParse(name.StartsWith("cp", StringComparison.OrdinalIgnoreCase) ? name[2..] : name, out int page)
                ? Encoding.GetEncoding(page)
                : Encoding.GetEncoding(name);
        }
        catch (Exception exception) when (exception is ArgumentException or NotSupportedException)
        {
            throw new ToolException($"{prefix}encoding {Printable.Quote(name)} is unknown. Give a code page or a name, such as 1251, shift_jis or utf-16.");
        }
    }

    // In UTF-16, every digit and separator has a zero byte, and always on the same side.
    private static Encoding? UnmarkedUtf16(ReadOnlySpan<byte> bytes)
    {
        int pairs = Math.Min(bytes.Length, 4096) / 2, first = 0, second = 0;
        for (int i = 0; i < pairs; i++)
        {
            first += bytes[2 * i] == 0 && bytes[2 * i + 1] != 0 ? 1 : 0;
            second += bytes[2 * i] != 0 && bytes[2 * i + 1] == 0 ? 1 : 0;
        }

        return 2 * second > pairs ? Encoding.Unicode : 2 * first > pairs ? Encoding.BigEndianUnicode : null;
    }

    /// <summary>Reads only the bytes that are not UTF-8 as Windows-1252, so that a file edited in both keeps all its letters.</summary>
    private sealed class Windows1252Fallback : DecoderFallback
    {
        public override int MaxCharCount => 1;

        public override DecoderFallbackBuffer CreateFallbackBuffer() => new Letters();

        private sealed class Letters : DecoderFallbackBuffer
        {
            private readonly Encoding page = Encoding.GetEncoding(1252);
            private string letters = "";
            private int next;

            public override int Remaining => letters.Length - next;

            public override bool Fallback(byte[] bytesUnknown, int index)
            {
                (letters, next) = (page.GetString(bytesUnknown), 0);
                return true;
            }

            public override char GetNextChar() => Remaining > 0 ? letters[next++] : '\0';

            public override bool MovePrevious()
            {
                if (next == 0)
                    return false;
                next--;
                return true;
            }
        }
    }
}
