% Searching records: definitions whose equations read `Attribute = Value`.
%
% Each method looks in the record exactly once, so a value that is spelled like an
% attribute is still just a value.

% has_value(Record){Value = Attribute}
method has_value:[Record].
has_value = [Record, r:Record].

% reaches(Classes){Class = Value}: the value is the class, or lies in it at any depth.
method reaches:[Classes].
reaches = [] # all identity.
reaches = [reaches, r:Classes] # all not(identity).

% in_class(Record, Classes){Class = Attribute}: some value of the attribute reaches the class.
method in_class:[Record, Classes].
climb = instance(reaches, [Classes]).
in_class = [climb, r:Record].

% only_values(Record, Allowed){Attribute = Group}: each value is one that Allowed gives the group.
method only_values:[Record, Allowed].
listed = instance(has_value, [Allowed]).
only_values = [listed, l:Record].
