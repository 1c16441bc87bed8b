namespace Exacta.Compiler;

/// <summary>How a lowered body runs on lanes, or why it cannot.</summary>
/// <param name="Entry">The annotated method's instance.</param>
/// <param name="HasFixedDraws">Whether every nuisance value gives the same standard draws, which can then be kept and replayed.</param>
/// <param name="Declines">The obstacles; the plan is usable only if there are none.</param>
internal sealed record LanePlan(Instance Entry, bool HasFixedDraws, IReadOnlyList<Decline> Declines);

/// <summary>
/// Decides what varies between replications, and where lanes part ways. Everything starts out uniform. A value becomes
/// varying if it is computed from one, or is stored while some lanes that can see it are masked off; a loop diverges if
/// lanes can leave it apart. Facts only ever turn true, so the body is walked until none changes.
/// </summary>
internal sealed class Lifter
{
    private const int MaxInstances = 400;

    private readonly LoweredBody body;
    private readonly List<Instance> instances = [];
    private readonly Dictionary<int, Decline> declines = [];
    private bool changed, hasFixedDraws = true;

    private Lifter(LoweredBody body) => this.body = body;

    /// <summary>Plans a body whose named parameters, the samples and nuisance parameters, vary.</summary>
    public static LanePlan Plan(LoweredBody body, IEnumerable<string> varyingParameters)
    {
        Lifter lifter = new(body);
        Instance entry = new(body.Entry);
        if (!lifter.Instantiate(entry))
            return new(entry, false, [new(default, $"it makes over {MaxInstances} calls to helpers", "Call them from loops instead of one by one.")]);

        HashSet<string> varying = [.. varyingParameters];
        do
        {
            lifter.changed = false;
            foreach (Memory memory in lifter.instances.SelectMany(instance => instance.Memories))
                memory.Depth = int.MaxValue;
            foreach (Variable parameter in body.Entry.Parameters.Select(parameter => parameter.Variable))
            {
                Cell cell = entry.CellOf(parameter);
                bool varies = varying.Contains(parameter.Name);
                cell.IsVarying |= varies;
                cell.Memory.IsVarying |= varies;
                cell.Memory.IsShared |= !varies;
                cell.Memory.Depth = 0;
            }

            new Walk(lifter, entry).Function(depth: 0);
        }
        while (lifter.changed);

        return new(entry, lifter.hasFixedDraws, [.. lifter.declines.Values]);
    }

    private bool Instantiate(Instance instance)
    {
        instances.Add(instance);
        return instances.Count <= MaxInstances && instance.Function.Body.SelectMany(statement => statement.AllExpressions()).OfType<Call>()
            .All(call => Instantiate(instance.Callees[call.Site.Index] = new(body.Functions[call.Function])));
    }

    /// <summary>One pass over one instance.</summary>
    private sealed class Walk(Lifter lifter, Instance instance)
    {
        private readonly Dictionary<int, int> labelDepths = [];
        private int depth;

        public void Function(int depth)
        {
            this.depth = instance.Depth = depth;
            Enter(Return.Label);
            foreach (Parameter parameter in instance.Function.Parameters.Where(parameter => !parameter.ByReference))
                instance.CellOf(parameter.Variable).Depth = this.depth;
            Visit(instance.Function.Body);
        }

        private void Enter(int label) => labelDepths[label] = depth += instance.DivergentLabels.Contains(label) ? 1 : 0;

        private void Visit(IEnumerable<Statement> statements)
        {
            foreach (Statement statement in statements)
            {
                int outer = depth;
                Visit(statement);
                depth = outer;
            }
        }

        private void Visit(Statement statement)
        {
            if (statement is not (Loop or Assign))
                Visit(statement.Expressions);

            switch (statement)
            {
                case Declare declare:
                    instance.CellOf(declare.Variable).Depth = depth;
                    Flow(declare.Value, instance.CellOf(declare.Variable));
                    break;
                case Assign { Target: Read target } assign:
                    Visit([assign.Value]);
                    Store(instance.CellOf(target.Variable), assign.Value, instance.CellOf(target.Variable).Depth, assign.Site);
                    break;
                case Assign { Target: Element target } assign:
                    Visit([target.Span, target.Index, assign.Value]);
                    instance.MemoryOf(target.Span).ShowsOldContents |= instance.IsVarying(target.Index);
                    Write(target.Span, instance.IsVarying(target.Index) || instance.IsVarying(assign.Value), assign.Site);
                    break;
                case If branch:
                    depth += instance.IsVarying(branch.Condition) ? 1 : 0;
                    Visit(branch.Then);
                    Visit(branch.Else);
                    break;
                case Loop loop:
                    VisitLoop(loop);
                    break;
                case Scope scope:
                    Enter(scope.Label);
                    Visit(scope.Body);
                    break;
                case Exit exit:
                    Leave(exit.Label, depth > labelDepths[exit.Label]);
                    break;
                case Return exit:
                    Leave(Return.Label, depth > labelDepths[Return.Label]);
                    if (exit.Value is not null)
                        Store(instance.Result, exit.Value, instance.Depth, exit.Site);
                    break;
            }
        }

        // The loop's own variables are declared inside its mask. So a counter stays uniform even if lanes break out at
        // different times, since a lane that has left can never read it.
        private void VisitLoop(Loop loop)
        {
            Enter(loop.Label);
            Visit(loop.Start);
            Visit([loop.Condition]);
            Leave(loop.Label, instance.IsVarying(loop.Condition));
            Visit(loop.Body);
            Visit(loop.Step);

            // Scratch taken in one pass of a loop is reused by the next, so nothing may hold on to it.
            IEnumerable<Statement> repeated = loop.Body.Concat(loop.Step);
            HashSet<Variable> own = [.. repeated.SelectMany(s => s.Tree()).OfType<Declare>().Select(declare => declare.Variable)];
            foreach (Statement statement in repeated.SelectMany(s => s.Tree()))
            {
                if (SpanKeptBy(statement, own) is { } site && instance.Allocates(repeated))
                    Decline(site, "an array made in a loop may outlive its pass", "Allocate the arrays before the loop, and swap or copy them inside it.");
            }
        }

        private Site? SpanKeptBy(Statement statement, HashSet<Variable> own) => statement is Assign { Target: Read { Type.IsSpan: true } span } assign
            ? own.Contains(span.Variable) ? null : assign.Site
            : statement.Expressions.OfType<Call>().FirstOrDefault(call => instance.CalleeOf(call).Function.Parameters.Zip(call.Arguments,
                (parameter, argument) => parameter.ByReference && argument is Read { Type.IsSpan: true } read && !own.Contains(read.Variable)).Any(kept => kept))?.Site;

        private void Visit(IEnumerable<Expression> values)
        {
            foreach (Expression value in values)
            {
                Visit(value.Operands);
                switch (value)
                {
                    case Element element:
                        instance.MemoryOf(element.Span).ShowsOldContents = true;

                        // Only doubles can be gathered from plain numbers.
                        Vary(instance.MemoryOf(element.Span), element.Type != DataType.Double && instance.IsVarying(element.Index));
                        break;
                    case Allocate allocate:
                        Originate(allocate, depth);
                        RequireUniform([allocate.Count], allocate.Site, "the length of a new span");
                        break;
                    case StaticField { Type.IsSpan: true } table:
                        Originate(table, 0);
                        instance.MemoryOf(table).IsShared = true;
                        break;
                    case Slice slice:
                        RequireUniform([slice.Start, slice.Count], slice.Site, "the start or length of a slice");
                        break;
                    case Draw draw:
                        lifter.hasFixedDraws &= depth == 0 && !draw.Arguments.Any(instance.IsVarying);
                        break;
                    case IntrinsicCall call:
                        VisitIntrinsic(call);
                        break;
                    case Call call:
                        VisitCall(call);
                        break;
                }
            }
        }

        private void VisitIntrinsic(IntrinsicCall call)
        {
            foreach ((Expression argument, Role role) in call.Arguments.Zip(call.Intrinsic.Roles, (argument, role) => (argument, role)))
            {
                if (role == Role.Setting)
                    RequireUniform([argument], call.Site, $"a setting of '{call.Intrinsic.Name}'");
                if (argument.Type.IsSpan)
                    instance.MemoryOf(argument).ShowsOldContents = true;
                if (role == Role.Output)
                    Write(argument, instance.IsVarying(call), call.Site);
            }
        }

        private void VisitCall(Call call)
        {
            Instance callee = instance.CalleeOf(call);
            foreach ((Parameter parameter, Expression argument) in callee.Function.Parameters.Zip(call.Arguments, (parameter, argument) => (parameter, argument)))
            {
                if (parameter.ByReference)
                    callee.Alias(parameter.Variable, instance.CellOf(((Read)argument).Variable));
                else
                    Flow(argument, callee.CellOf(parameter.Variable));
            }

            new Walk(lifter, callee).Function(depth);
        }

        private void Store(Cell target, Expression value, int declaredAt, Site site)
        {
            Flow(value, target);
            if (depth > declaredAt && value.Type.IsSpan)
                Decline(site, "which span is meant depends on simulated values", "Choose between the elements instead, or copy them into one buffer.");
            Vary(target, depth > declaredAt);
        }

        private void Flow(Expression value, Cell target)
        {
            if (!value.Type.IsSpan)
                Vary(target, instance.IsVarying(value));
            else if (value is not Constant)
                lifter.changed |= target.Memory.Merge(instance.MemoryOf(value));
        }

        private void Write(Expression span, bool varies, Site site)
        {
            if (span is Constant)
                return;

            Memory memory = instance.MemoryOf(span);
            memory.ShowsOldContents |= depth > memory.Depth;
            Vary(memory, varies || depth > memory.Depth);
            if (memory.IsShared)
                Decline(site, "it writes to a known input or a static table, which all replications share", "Write to a copy, or to a 'stackalloc' buffer.");
        }

        private void Originate(Expression span, int at) => instance.MemoryOf(span).Depth = Math.Min(instance.MemoryOf(span).Depth, at);

        private void Vary(Cell cell, bool varies)
        {
            lifter.changed |= varies && !cell.IsVarying;
            cell.IsVarying |= varies;
        }

        private void Vary(Memory memory, bool varies)
        {
            lifter.changed |= varies && !memory.IsVarying;
            memory.IsVarying |= varies;
        }

        private void Leave(int label, bool apart) => lifter.changed |= apart && instance.DivergentLabels.Add(label);

        private void RequireUniform(Expression[] values, Site site, string what)
        {
            if (values.Any(instance.IsVarying))
                Decline(site, $"{what} depends on simulated values", "Make it depend on lengths and known inputs only, and skip the unwanted elements with an 'if'.");
        }

        private void Decline(Site site, string cause, string remedy) => lifter.declines[site.Index] = new(site, cause, remedy);
    }
}
