#!/usr/bin/env bash
# What 50 annotated tests add to a build: the same 50 classes are compiled with their attributes and without.
set -euo pipefail
cd "$(dirname "$0")/.."
project=artifacts/build-cost
rm -rf "$project"
mkdir -p "$project"
echo '<Project Sdk="Microsoft.NET.Sdk"><PropertyGroup><UsesExacta>true</UsesExacta><AnalysisLevel>none</AnalysisLevel>
<EnforceCodeStyleInBuild>false</EnforceCodeStyleInBuild></PropertyGroup></Project>' > "$project/BuildCost.csproj"

# Copies of the unit-root sample, with a different range each, passed through a filter.
write_tests() {
  for i in $(seq 50 99); do
    sed -e "s/class UnitRoot/class UnitRoot$i/" -e "s/0\.99/0.$i/g" samples/UnitRoot/UnitRoot.cs | "$@" > "$project/Test$i.cs"
  done
}

best_milliseconds() {
  for _ in 1 2 3 4 5; do
    touch "$project"/*.cs
    start=$(date +%s%N)
    dotnet build "$project" --no-restore --no-dependencies > "$project/build.log"
    echo $((($(date +%s%N) - start) / 1000000))
  done | sort -n | head -n 1
}

write_tests cat
dotnet build "$project" > "$project/build.log"
annotated=$(best_milliseconds)
write_tests sed -E -e 's/\[(MonteCarloTest|Simulator|Statistic|Nuisance)[^]]*\]//g' -e 's/private static/internal static/'
echo "50 tests: $annotated ms. The same code without attributes: $(best_milliseconds) ms."
