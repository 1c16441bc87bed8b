using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Exacta;

/// <summary>How a <see cref="SortingNetwork{TItem, TOrder}"/> compares its items.</summary>
internal interface IOrder<TItem>
{
    /// <summary>An item that sorts after all others, or cannot be told from those that it ties with.</summary>
    static abstract TItem Last { get; }

    /// <summary>Puts two items in order, in each lane.</summary>
    static abstract void Order(ref TItem low, ref TItem high);
}

/// <summary>
/// Batcher's (1968) bitonic sort, whose comparisons do not depend on the data, so that all lanes sort at once. Each pass over
/// memory does three levels of the network on eight items in registers, and long spans are split until they fit the cache.
/// A span stands for one padded to a power of two with <see cref="IOrder{TItem}.Last"/>, which never moves.
/// </summary>
internal static class SortingNetwork<TItem, TOrder>
    where TItem : unmanaged
    where TOrder : struct, IOrder<TItem>
{
    /// <summary>This many of the widest lanes fill a first-level cache of 32 KB.</summary>
    private const int CachedItems = 256;

    [MethodImpl(Hot.Kernel)]
    public static void Sort(Span<TItem> items)
    {
        uint size = BitOperations.RoundUpToPowerOf2((uint)items.Length);
        if (size > CachedItems)
        {
            Sort(items[..(int)(size / 2)]);
            Sort(items[(int)(size / 2)..]);
            Merge(items, (nint)size, mirrored: true);
            return;
        }

        SortEights(items);
        for (int block = 16; block <= size; block *= 2)
        {
            // A last block with nothing in its upper half is in order already.
            int last = items.Length & (block - 1);
            Merge(last <= block / 2 ? items[..^last] : items, block, mirrored: true);
        }
    }

    /// <summary>Sorts each block, which is bitonic or, if <paramref name="mirrored"/>, two sorted halves.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void Merge(Span<TItem> items, nint block, bool mirrored)
    {
        if (block > CachedItems)
        {
            SplitInEight(items, block, mirrored);
            for (nint start = 0; start < items.Length; start += block / 8)
                Merge(items.Slice((int)start, (int)Math.Min(block / 8, items.Length - start)), block / 8, mirrored: false);
            return;
        }

        for (; block >= 8; block /= 8, mirrored = false)
            SplitInEight(items, block, mirrored);
        if (block == 4)
            MergeFours(items);
        else if (block == 2)
            MergePairs(items);
    }

    /// <summary>Leaves each block as eight bitonic parts, with no item of a part above any of the next.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void SplitInEight(Span<TItem> items, nint block, bool mirrored)
    {
        TItem padding = TOrder.Last;
        nint step = block >> 3;
        for (nint start = 0; start < items.Length; start += block)
        {
            nint end = Math.Min(start + step, items.Length);
            for (nint i = start; i < end; i++)
            {
                nint j = mirrored ? 2 * start + 5 * step - 1 - i : i + 4 * step;
                ref TItem at0 = ref At(items, i, ref padding), at1 = ref At(items, i + step, ref padding);
                ref TItem at2 = ref At(items, i + 2 * step, ref padding), at3 = ref At(items, i + 3 * step, ref padding);
                ref TItem at4 = ref At(items, j, ref padding), at5 = ref At(items, j + step, ref padding);
                ref TItem at6 = ref At(items, j + 2 * step, ref padding), at7 = ref At(items, j + 3 * step, ref padding);

                // Reading the upper half backwards makes two sorted halves bitonic, and the later levels cannot tell.
                TItem a = at0, b = at1, c = at2, d = at3;
                TItem e = (mirrored ? ref at7 : ref at4), f = (mirrored ? ref at6 : ref at5);
                TItem g = (mirrored ? ref at5 : ref at6), h = (mirrored ? ref at4 : ref at7);
                TOrder.Order(ref a, ref e);
                TOrder.Order(ref b, ref f);
                TOrder.Order(ref c, ref g);
                TOrder.Order(ref d, ref h);
                MergeFour(ref a, ref b, ref c, ref d);
                Store(a, b, c, d, ref at0, ref at1, ref at2, ref at3);
                MergeFour(ref e, ref f, ref g, ref h);
                Store(e, f, g, h, ref at4, ref at5, ref at6, ref at7);
            }
        }
    }

    [MethodImpl(Hot.Kernel)]
    private static void MergeFours(Span<TItem> items)
    {
        TItem padding = TOrder.Last;
        for (nint i = 0; i < items.Length; i += 4)
        {
            ref TItem at0 = ref At(items, i, ref padding), at1 = ref At(items, i + 1, ref padding);
            ref TItem at2 = ref At(items, i + 2, ref padding), at3 = ref At(items, i + 3, ref padding);
            TItem a = at0, b = at1, c = at2, d = at3;
            MergeFour(ref a, ref b, ref c, ref d);
            Store(a, b, c, d, ref at0, ref at1, ref at2, ref at3);
        }
    }

    [MethodImpl(Hot.Kernel)]
    private static void MergePairs(Span<TItem> items)
    {
        for (int i = 1; i < items.Length; i += 2)
            TOrder.Order(ref items[i - 1], ref items[i]);
    }

    /// <summary>Batcher's odd-even network, whose 19 comparisons are the fewest for eight items.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void SortEights(Span<TItem> items)
    {
        TItem padding = TOrder.Last;
        for (nint i = 0; i < items.Length; i += 8)
        {
            ref TItem at0 = ref At(items, i, ref padding), at1 = ref At(items, i + 1, ref padding);
            ref TItem at2 = ref At(items, i + 2, ref padding), at3 = ref At(items, i + 3, ref padding);
            ref TItem at4 = ref At(items, i + 4, ref padding), at5 = ref At(items, i + 5, ref padding);
            ref TItem at6 = ref At(items, i + 6, ref padding), at7 = ref At(items, i + 7, ref padding);
            TItem a = at0, b = at1, c = at2, d = at3, e = at4, f = at5, g = at6, h = at7;
            MergeFour(ref a, ref b, ref c, ref d);
            TOrder.Order(ref b, ref c);
            MergeFour(ref e, ref f, ref g, ref h);
            TOrder.Order(ref f, ref g);

            TOrder.Order(ref a, ref e);
            TOrder.Order(ref b, ref f);
            TOrder.Order(ref c, ref g);
            TOrder.Order(ref d, ref h);
            TOrder.Order(ref c, ref e);
            TOrder.Order(ref d, ref f);
            TOrder.Order(ref b, ref c);
            TOrder.Order(ref d, ref e);
            TOrder.Order(ref f, ref g);
            Store(a, b, c, d, ref at0, ref at1, ref at2, ref at3);
            Store(e, f, g, h, ref at4, ref at5, ref at6, ref at7);
        }
    }

    [MethodImpl(Hot.Inline)]
    private static void MergeFour(ref TItem a, ref TItem b, ref TItem c, ref TItem d)
    {
        TOrder.Order(ref a, ref c);
        TOrder.Order(ref b, ref d);
        TOrder.Order(ref a, ref b);
        TOrder.Order(ref c, ref d);
    }

    [MethodImpl(Hot.Inline)]
    private static void Store(TItem a, TItem b, TItem c, TItem d, ref TItem first, ref TItem second, ref TItem third, ref TItem fourth)
    {
        first = a;
        second = b;
        third = c;
        fourth = d;
    }

    [MethodImpl(Hot.Inline)]
    private static ref TItem At(Span<TItem> items, nint index, ref TItem padding) =>
        ref index < items.Length ? ref Unsafe.Add(ref MemoryMarshal.GetReference(items), index) : ref padding;
}
