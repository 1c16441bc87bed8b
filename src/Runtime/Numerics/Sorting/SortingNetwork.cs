using System.Numerics;
using System.Runtime.CompilerServices;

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
/// Batcher's bitonic sort, whose comparisons do not depend on the data, so that all lanes sort at once. Each pass over
/// memory does three levels of the network on eight items in registers, and long spans are split until they fit the cache.
/// A span stands for one padded to a power of two with <see cref="IOrder{TItem}.Last"/>, which never moves.
/// </summary>
[SkipLocalsInit]
internal static unsafe class SortingNetwork<TItem, TOrder>
    where TItem : unmanaged
    where TOrder : struct, IOrder<TItem>
{
    /// <summary>This many of the widest lanes fill a first-level cache of 32 KB.</summary>
    private const int CachedItems = 256;

    [MethodImpl(Hot.Inline)]
    public static void Sort(Span<TItem> items)
    {
        fixed (TItem* first = items)
            Sort(first, items.Length);
    }

    [MethodImpl(Hot.Kernel)]
    private static void Sort(TItem* first, nint length)
    {
        nint size = (nint)BitOperations.RoundUpToPowerOf2((nuint)length);
        if (size > CachedItems)
        {
            Sort(first, size / 2);
            Sort(first + size / 2, length - size / 2);
            Merge(first, first + length, size, mirrored: true);
            return;
        }

        SortEights(first, first + length);
        for (nint block = 16; block <= size; block *= 2)
        {
            // A last block with nothing in its upper half is in order already.
            nint last = length & (block - 1);
            Merge(first, first + (last <= block / 2 ? length - last : length), block, mirrored: true);
        }
    }

    /// <summary>Sorts each block, which is bitonic or, if <paramref name="mirrored"/>, two sorted halves.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void Merge(TItem* first, TItem* end, nint block, bool mirrored)
    {
        if (block > CachedItems)
        {
            SplitInEight(first, end, block, mirrored);
            for (nint part = block / 8; first < end; first += part)
                Merge(first, first + part < end ? first + part : end, part, mirrored: false);
            return;
        }

        for (; block >= 8; block >>= 3, mirrored = false)
            SplitInEight(first, end, block, mirrored);
        if (block == 4)
            MergeFours(first, end);
        else if (block == 2)
            MergePairs(first, end);
    }

    /// <summary>Leaves each block as eight bitonic parts, with no item of a part above any of the next.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void SplitInEight(TItem* first, TItem* end, nint block, bool mirrored)
    {
        TItem padding = TOrder.Last;
        nint step = block >> 3;
        for (; first < end; first += block)
        {
            for (nint i = 0; i < step && first + i < end; i++)
            {
                TItem* at0 = first + i, at1 = at0 + step, at2 = at1 + step, at3 = at2 + step;
                TItem* at4 = mirrored ? first + (5 * step - 1 - i) : at3 + step, at5 = at4 + step, at6 = at5 + step, at7 = at6 + step;
                if (at7 >= end)
                {
                    Pad(ref at0, ref at1, ref at2, ref at3, end, &padding);
                    Pad(ref at4, ref at5, ref at6, ref at7, end, &padding);
                }

                // Reading the upper half backwards makes two sorted halves bitonic, and the later levels cannot tell.
                TItem a = *at0, b = *at1, c = *at2, d = *at3;
                TItem e = *(mirrored ? at7 : at4), f = *(mirrored ? at6 : at5), g = *(mirrored ? at5 : at6), h = *(mirrored ? at4 : at7);
                TOrder.Order(ref a, ref e);
                TOrder.Order(ref b, ref f);
                TOrder.Order(ref c, ref g);
                TOrder.Order(ref d, ref h);
                MergeFour(ref a, ref b, ref c, ref d);
                Store(a, b, c, d, at0, at1, at2, at3);
                MergeFour(ref e, ref f, ref g, ref h);
                Store(e, f, g, h, at4, at5, at6, at7);
            }
        }
    }

    [MethodImpl(Hot.Kernel)]
    private static void MergeFours(TItem* first, TItem* end)
    {
        TItem padding = TOrder.Last;
        for (; first < end; first += 4)
        {
            TItem* at0 = first, at1 = first + 1, at2 = first + 2, at3 = first + 3;
            if (at3 >= end)
                Pad(ref at0, ref at1, ref at2, ref at3, end, &padding);

            TItem a = *at0, b = *at1, c = *at2, d = *at3;
            MergeFour(ref a, ref b, ref c, ref d);
            Store(a, b, c, d, at0, at1, at2, at3);
        }
    }

    [MethodImpl(Hot.Kernel)]
    private static void MergePairs(TItem* first, TItem* end)
    {
        for (; first + 1 < end; first += 2)
            TOrder.Order(ref first[0], ref first[1]);
    }

    /// <summary>Batcher's odd-even network, whose 19 comparisons are the fewest for eight items.</summary>
    [MethodImpl(Hot.Kernel)]
    private static void SortEights(TItem* first, TItem* end)
    {
        TItem padding = TOrder.Last;
        for (; first < end; first += 8)
        {
            TItem* at0 = first, at1 = first + 1, at2 = first + 2, at3 = first + 3, at4 = first + 4, at5 = first + 5, at6 = first + 6, at7 = first + 7;
            if (at7 >= end)
            {
                Pad(ref at0, ref at1, ref at2, ref at3, end, &padding);
                Pad(ref at4, ref at5, ref at6, ref at7, end, &padding);
            }

            TItem a = *at0, b = *at1, c = *at2, d = *at3, e = *at4, f = *at5, g = *at6, h = *at7;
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
            Store(a, b, c, d, at0, at1, at2, at3);
            Store(e, f, g, h, at4, at5, at6, at7);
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
    private static void Store(TItem a, TItem b, TItem c, TItem d, TItem* first, TItem* second, TItem* third, TItem* fourth)
    {
        *first = a;
        *second = b;
        *third = c;
        *fourth = d;
    }

    /// <summary>Points whatever lies past the end at the padding.</summary>
    [MethodImpl(Hot.Inline)]
    private static void Pad(ref TItem* first, ref TItem* second, ref TItem* third, ref TItem* fourth, TItem* end, TItem* padding)
    {
        first = first < end ? first : padding;
        second = second < end ? second : padding;
        third = third < end ? third : padding;
        fourth = fourth < end ? fourth : padding;
    }
}
