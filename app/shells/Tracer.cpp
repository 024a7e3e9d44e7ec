#include "app/shells/Tracer.h"

#include "engine/terms/Writer.h"

#include <iomanip>

namespace medview::shells {

void Tracer::onStep(const Event &event)
{
    constexpr std::size_t longestSide = 200;
    m_out << std::setw(5) << ++m_count << "  ";
    if (event.rule == Rule::Backtrack) {
        m_out << "backtrack\n";
    } else {
        terms::Writer writer(gisela::dataSyntax());
        m_out << (event.rule == Rule::Done ? "done" : event.operation) << "  {";
        const char *separator = "";
        for (const auto &[left, right] : event.state) {
            m_out << separator << writer.abbreviate(left, longestSide) << " = ";
            m_out << writer.abbreviate(right, longestSide);
            separator = ", ";
        }
        m_out << "}\n";
    }
    if (m_afterStep)
        m_afterStep();
}

} // namespace medview::shells
