namespace Exacta.Cli;

/// <summary>What stands before the decimals. The other mark may then separate thousands.</summary>
internal enum DecimalMark
{
    Point,
    Comma,
}
