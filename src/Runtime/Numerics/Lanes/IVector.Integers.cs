using System.Runtime.CompilerServices;
using Exacta.CompilerServices;

namespace Exacta;

internal partial interface IVector<T>
{
    [MethodImpl(Hot.Kernel)]
    static WholeLanes<T> ILanes<T>.Apply(WholeOperation operation, WholeLanes<T> left, WholeLanes<T> right)
    {
        switch (operation)
        {
            case WholeOperation.And: return new(left.Bits & right.Bits);
            case WholeOperation.Or: return new(left.Bits | right.Bits);
            case WholeOperation.Xor: return new(left.Bits ^ right.Bits);
        }

        // No vector unit divides integers, and the portable shifts take one count for all lanes.
        for (int lane = 0; lane < T.Count; lane++)
        {
            ref long x = ref Lane.Of(ref left, lane);
            long y = Lane.Of(ref right, lane);
            x = operation switch
            {
                WholeOperation.Divide => x / y,
                WholeOperation.Remainder => x % y,
                WholeOperation.ShiftLeft => x << (int)y,
                _ => x >> (int)y,
            };
        }

        return left;
    }
}
