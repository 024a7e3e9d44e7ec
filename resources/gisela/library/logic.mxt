% Logic programming: logic(Program){true = Goal}.
%
% Goals are proved left to right, and equations tried in order. Beside the program's own
% predicates a goal can be a comparison, or `Expression -> Value`, which unifies Value with
% the result of a built-in function, or with Expression itself if it is none.

method logic:[Program].
logic = [] # all r:matches(true).
logic = [logic, r:Program] # all r:in_dom(Program); r:matches((_, _)).
logic = [built_in_test] # all not(r:in_dom(Program)), (r:in_dom(g3arithmetics); r:in_dom(g3strings)).
logic = [built_in_value, r:Program] # all r:matches(_ -> _).

% {_ = Test} succeeds if the built-in test holds.
method built_in_test.
built_in_test = [proved, r:g3arithmetics] # all r:in_dom(g3arithmetics).
built_in_test = [proved, r:g3strings] # all r:in_dom(g3strings).

method proved.
proved = [] # all r:matches(true).

% {Expression = Value}. A test has no value, so the guards name the functions alone.
method built_in_value.
built_in_value = [canonicals, l:g3arithmetics]
    # all l:matches(_ + _); l:matches(_ - _); l:matches(_ * _); l:matches(_ / _).
built_in_value = [canonicals, l:g3strings]
    # all l:in_dom(g3strings), not(l:matches(equals_string(_, _))).
built_in_value = [canonicals] # all not(l:in_dom(g3arithmetics); l:in_dom(g3strings)).
