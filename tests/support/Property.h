#pragma once

#include <rapidcheck.h>

#include <iostream>

/// Random choices inside rc::check(), which seeds them and shrinks a failure.
namespace medview::test {

/// From `low` to `high`, both included.
inline int between(int low, int high)
{
    return *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(low, high + 1));
}

inline bool oneIn(int odds)
{
    return between(1, odds) == odds;
}

/// rc::check() with fewer cases, for a property that works on files.
template<typename Property>
bool checkBriefly(Property property, int cases)
{
    rc::detail::TestParams params = rc::detail::configuration().testParams;
    params.maxSuccess = cases;
    const auto result = rc::detail::checkTestable(property, rc::detail::TestMetadata(), params);
    rc::detail::printResultMessage(result, std::cerr);
    return result.template is<rc::detail::SuccessResult>();
}

template<typename Container>
auto oneOf(const Container &choices)
{
    return *(choices.begin() + between(0, static_cast<int>(choices.size()) - 1));
}

inline const char *oneOf(std::initializer_list<const char *> choices)
{
    return oneOf<std::initializer_list<const char *>>(choices);
}

} // namespace medview::test
