namespace Exacta.Tests;

public sealed class BoxTests
{
    [Fact]
    public void Splitting_reaches_every_double_and_then_ends()
    {
        double[] doubles = [.. Enumerable.Range(-3, 8).Select(step => BitConverter.Int64BitsToDouble(BitConverter.DoubleToInt64Bits(1) + step))];
        List<Box> boxes = [new([new(doubles[0], doubles[^1])])];
        for (int round = 0; round < 6; round++)
            boxes = [.. boxes.SelectMany(box => box.IsPoint ? [box] : box.Split(0))];

        Assert.All(boxes, box => Assert.True(box.IsPoint));
        Assert.Equal(doubles, boxes.Select(box => box.Center(0)).Distinct());
    }

    [Fact]
    public void The_widest_side_is_measured_against_the_whole_and_is_never_a_point()
    {
        Box whole = new([new(2, 2), new(0, 100), new(0, 1)]);

        Assert.Equal(2, new Box([new(2, 2), new(0, 25), new(0, 0.5)]).Widest(whole));
        Assert.Equal(1, new Box([new(2, 2), new(0, 25), new(1, 1)]).Widest(whole));
    }
}
