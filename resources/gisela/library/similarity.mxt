% Similarity, after Falkman and Torgersson: the fewer steps to identity, the closer.

% paired(First, Second){Attribute = Attribute}: with a flat result, each of the first
% record's values beside a value of the second.
method paired:[First, Second].
paired = [r:Second, l:First].

% meet(Classes){A = B}: climbs from both values until they are the same class. A flat result
% names the class; a full one has a line for each step. The nearest class comes first.
method meet:[Classes].
from_right = instance(reaches, [Classes]).
meet = [from_right]; [meet, l:Classes].
