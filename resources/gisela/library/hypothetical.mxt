% Search in the manner of GCLA: hypothetical(Program){Assumption = Goal}.
%
% `A -> B` proves B assuming A, and `A -> false` is negation. Give the program the type
% `gcla`. A goal that is settled leaves no alternatives; any other tries the axiom, then
% the goal, then the assumptions.

method hypothetical:[Program].
hypothetical = [] # some r:matches(true); l:matches(false).
hypothetical = [Program]; [hypothetical, r:Program]; [hypothetical, l:Program]
    # all not(r:matches(true); l:matches(false)).
