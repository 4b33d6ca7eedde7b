# GAP functions that ask the Arf explorer's command line, and give objects of the numericalsgps package.
#
#   gap> Read("arf.g");
#   gap> ArfCount(rec(genus := [0 .. 100], where := "plane"));
#   gap> ArfList(rec(genus := 30, sort := "-wilf", limit := 5));
#   gap> ArfTest("saturated implies inductive", rec(genus := [0 .. 20]));
#   gap> ArfLink(NumericalSemigroup(5, 7));
#
# A selection is a record with the options of arf as its names, or a permalink as a string. A bound is a number, a
# range or [from, to], where to may be infinity. among is "arf", "med", "all" or a list of numerical semigroups.
# arf must be on the PATH, unless you set ArfProgram to its file.

if LoadPackage("numericalsgps", false) <> true then
  Error("arf.g needs the package numericalsgps");
fi;

if not IsBound(ArfProgram) then
  ArfProgram := fail;
fi;

ArfInternal := rec();

ArfInternal.Joined := numbers -> JoinStringsWithSeparator(List(numbers, String), ",");

ArfInternal.Bound := function(name, value)
  if not IsList(value) or not (Length(value) = 2 or Length(value) > 0 and value = [value[1] .. Last(value)]) then
    ErrorNoReturn(name, " must be a number, a range with step 1, or [from, to]");
  elif Last(value) = infinity then
    return Concatenation(String(value[1]), "..");
  fi;
  return Concatenation(String(value[1]), "..", String(Last(value)));
end;

# What arf prints. No shell comes between, so any text may be in a selection.
ArfInternal.Run := function(words, selection)
  local program, table, name, value, printed, status;
  program := ArfProgram;
  if program = fail then
    program := Filename(DirectoriesSystemPrograms(), "arf");
  fi;
  if program = fail or not IsExecutableFile(program) then
    ErrorNoReturn("arf was not found. Put it on the PATH, or set ArfProgram to its file");
  elif IsString(selection) then
    selection := rec(link := selection);
  fi;
  table := "";
  for name in Set(RecNames(selection)) do
    value := selection.(name);
    if value = true then
      Add(words, Concatenation("--", name));
    elif name = "among" and IsList(value) and ForAll(value, IsNumericalSemigroup) then
      table := Concatenation(List(value, s -> Concatenation("<", ArfInternal.Joined(Generators(s)), ">\n")));
      Add(words, "--table=-");
    elif value <> false then
      if IsInt(value) then
        value := String(value);
      elif not IsString(value) and name = "contains" then
        value := ArfInternal.Joined(value);
      elif not IsString(value) then
        value := ArfInternal.Bound(name, value);
      fi;
      Add(words, Concatenation("--", name, "=", value));
    fi;
  od;
  printed := "";
  status := Process(DirectoryCurrent(), program, InputTextString(table), OutputTextString(printed, false), words);
  # An undecided claim has a status of 2, and still an answer.
  if status <> 0 and (words[1] <> "test" or printed = "") then
    ErrorNoReturn("arf gave no answer, for the reason above");
  fi;
  return printed;
end;

# The value of a statement "name := value;;", which must not touch a variable of the user's.
ArfInternal.Value := text -> EvalString(text{[Position(text, '=') + 1 .. Length(text) - 3]});

ArfInternal.Lines := text -> Filtered(SplitString(text, "\n"), line -> line <> "");

# The number of semigroups in a selection.
ArfCount := selection -> ArfInternal.Value(ArfInternal.Run(["count", "--format=gap"], selection)).count;

# The pairs [value, count] for an invariant or an expression, ascending.
ArfCountBy := function(expression, selection)
  local lines;
  lines := ArfInternal.Lines(ArfInternal.Run(["count", "--format=csv", Concatenation("--by=", expression)], selection));
  return List(lines{[2 .. Length(lines)]}, line -> EvalString(Concatenation("[", line, "]")));
end;

# The semigroups of a selection.
ArfList := function(selection)
  local lines;
  lines := ArfInternal.Lines(ArfInternal.Run(["list", "--format=jsonl", "--columns=elements"], selection));
  # They are known to be semigroups, and GAP's check would take most of the time.
  return List(lines, line ->
    NumericalSemigroupBySmallElementsNC(EvalString(line{[Position(line, '[') .. Length(line) - 1]})));
end;

# A record whose verdict is "true", "false" or "undecided". Its counterexample is the smallest one, or fail.
ArfTest := function(claim, selection)
  local outcome;
  outcome := ArfInternal.Value(ArfInternal.Run(["test", "--format=gap", Concatenation(" ", claim)], selection));
  if outcome.counterexample <> fail then
    outcome.counterexample := NumericalSemigroup(outcome.counterexample);
  fi;
  return outcome;
end;

# A record with the invariants of a numerical semigroup, or of one in any typed form. It is under .semigroup too.
ArfDescribe := function(semigroup)
  local description;
  if not IsString(semigroup) then
    semigroup := Concatenation("<", ArfInternal.Joined(Generators(semigroup)), ">");
  fi;
  description := ArfInternal.Value(ArfInternal.Run(["describe", "--format=gap", "--", semigroup], rec()));
  description.semigroup := NumericalSemigroup(description.generators);
  return description;
end;

# The address of its page in the explorer.
ArfLink := semigroup -> ArfDescribe(semigroup).link;
