% Functional-logic evaluation: functional(Program){Expression = Value}, or {true = Goal}.
%
% An expression is rewritten until the program no longer defines it; what is left is data,
% and is unified with Value. Arguments are passed unevaluated: write (Argument -> V) -> ...
% to force one. Give the program the type `fl`, so that an undefined call is false.

method functional:[Program].

% Something to evaluate.
functional = [functional, l:Program] # all l:in_dom(Program); l:matches(_ -> _); l:matches((_, _)).
functional = [built_in_value]
    # all not(l:in_dom(Program); l:matches(_ -> _); l:matches((_, _)); l:matches(true); l:matches(false)).
functional = [] # all l:matches(false), r:matches(false).

% Something to prove.
functional = [] # all l:matches(true), r:matches(true).
functional = [functional, r:Program]
    # all l:matches(true), (r:in_dom(Program); r:matches(_ -> _); r:matches((_, _))).
functional = [built_in_test]
    # all l:matches(true), not(r:in_dom(Program)), (r:in_dom(g3arithmetics); r:in_dom(g3strings)).
