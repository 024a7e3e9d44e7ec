#pragma once

#include "engine/gisela/Observer.h"

#include <functional>
#include <ostream>

namespace medview::shells {

/// Prints a numbered line for each rule that the machine applies.
class Tracer final : public gisela::Observer
{
public:
    /// `afterStep` runs after each line, and can wait for the user.
    explicit Tracer(std::ostream &out, std::function<void()> afterStep = {})
        : m_out(out)
        , m_afterStep(std::move(afterStep))
    {}

    void onStep(const Event &event) override;

private:
    std::ostream &m_out;
    std::function<void()> m_afterStep;
    std::size_t m_count = 0;
};

} // namespace medview::shells
