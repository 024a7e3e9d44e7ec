#pragma once

#include "app/shells/GclaArguments.h"
#include "app/shells/Shell.h"

namespace medview::shells {

class GclaSession final : public Shell
{
public:
    explicit GclaSession(const GclaArguments &arguments);

private:
    void load(const std::vector<std::filesystem::path> &files) override;
    void answer(const std::string &query) override;
    bool perform(terms::Term command, const std::string &text) override;
    void use(const std::vector<gcla::Source> &sources, bool generates);

    GclaArguments m_arguments;
    std::vector<gcla::Source> m_sources;
    std::unique_ptr<gcla::Program> m_program = std::make_unique<gcla::Program>(m_sources);
};

} // namespace medview::shells
