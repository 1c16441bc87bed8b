namespace Exacta.CompilerServices;

/// <summary>The less common operations on integers.</summary>
internal enum WholeOperation
{
    Divide,
    Remainder,
    And,
    Or,
    Xor,
    ShiftLeft,
    ShiftRight,
}
