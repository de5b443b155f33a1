"""Random work in two tabs, held against a model of what the learner has added and not removed."""

from hypothesis import HealthCheck, settings
from hypothesis import strategies as st
from hypothesis.stateful import (
    RuleBasedStateMachine,
    initialize,
    invariant,
    precondition,
    rule,
    run_state_machine_as_test,
)

from hanzi_order.stored import fields, keys
from hanzi_order.stored.backup import read_backup
from hanzi_order.stored.list_store import ListStore
from hanzi_order.stored.record_checks import read_records
from hanzi_order.stored.records import merge
from tests.app.fake_browser import Browser
from tests.studies import words

tabs = st.integers(0, 1)
items = st.sampled_from("我你他水火")
LINKS = ["?target=top:3", "?target=top:4&known=top:2", "?target=top:5&unit=characters"]


class Learning(RuleBasedStateMachine):
    """`kept` holds facts such as ("mark", "我", "known"). Only a rule that removes one drops it."""

    def __init__(self, lexicon):
        super().__init__()
        self.browser, self.phone = Browser(lexicon), Browser(lexicon, name="b")
        self.kept = set()
        self.backups = []
        self.count = 0

    @initialize()
    def open_two_tabs(self):
        self.tabs = [self.browser.open(LINKS[0]), self.browser.open(LINKS[1])]
        self.added = [[], []]
        """For each tab, the facts that each of its steps of Undo added."""

    def facts(self):
        records, damaged = read_records(self.browser.records)
        lists = ListStore(self.browser.lists)
        learner = fields.load_learner(records, lists)
        studies = [fields.load_study(records, each, lists) for each in keys.study_ids(records)]
        assert not damaged
        return {
            *(("mark", *mark) for mark in learner.marks.items()),
            *(("deck", deck.name) for deck in learner.known),
            *(("plan", study.id) for study in studies),
            *(("book", s.id, t.name) for s in studies for t in s.targets if hasattr(t, "name")),
        }

    def act(self, tab, action, *added):
        """Do something that may become a step of Undo."""
        steps = len(self.tabs[tab].state.saved.journal.done)
        before = self.facts()
        action(self.tabs[tab])
        self.kept.update(added)
        if len(self.tabs[tab].state.saved.journal.done) > steps:
            self.added[tab].append({*added, *(self.facts() - before)})

    def forget(self, *start):
        self.kept = {fact for fact in self.kept if fact[: len(start)] != start}

    def new_list(self):
        self.count += 1
        return words("水 火", name=f"list {self.count}")

    @rule(tab=tabs, item=items, mark=st.sampled_from(["known", "partly"]))
    def mark(self, tab, item, mark):
        removes = self.tabs[tab].state.learner.marks.get(item) == mark
        self.forget("mark", item)
        self.act(tab, lambda t: t.mark(item, mark), *([] if removes else [("mark", item, mark)]))

    @rule(tab=tabs)
    def upload_a_deck(self, tab):
        deck = self.new_list()
        self.act(tab, lambda t: t.upload(deck, role="known"), ("deck", deck.name))

    @rule(tab=tabs)
    def add_a_book(self, tab):
        book, plan = self.new_list(), self.tabs[tab].state.study.id
        self.tabs[tab].do("questions.adding", value=True)
        self.act(tab, lambda t: t.upload(book), ("plan", plan), ("book", plan, book.name))

    @rule(tab=tabs, pace=st.sampled_from("12"))
    def change_a_setting(self, tab, pace):
        self.act(tab, lambda t: t.do("settings.set", name="pace", value=pace))

    @rule(tab=tabs)
    def copy_the_plan(self, tab):
        self.act(tab, lambda t: t.do("plans.copy"))
        self.kept.add(("plan", self.tabs[tab].state.study.id))

    @rule(tab=tabs)
    def delete_the_plan(self, tab):
        plan = self.tabs[tab].state.study.id
        self.forget("plan", plan)
        self.forget("book", plan)
        self.act(tab, lambda t: t.do("plans.delete", id=plan))

    @rule(tab=tabs)
    def undo(self, tab):
        if self.added[tab]:
            for fact in self.added[tab].pop():
                self.forget(*fact[:2] if fact[0] == "mark" else fact)
                if fact[0] == "plan":
                    self.forget("book", fact[1])
        self.tabs[tab].do("history.undo")

    @rule(tab=tabs)
    def undo_and_redo(self, tab):
        before = self.facts()
        if self.tabs[tab].sync().state.saved.journal.done:
            self.tabs[tab].do("history.undo").do("history.redo")
        assert self.facts() >= before & self.kept

    @rule(tab=tabs, link=st.sampled_from(LINKS))
    def follow_a_link(self, tab, link):
        self.only_look(lambda: self.tabs[tab].visit(link))
        self.added[tab].clear()

    @rule(tab=tabs)
    def reload(self, tab):
        self.only_look(self.tabs[tab].reload)
        self.added[tab].clear()

    @rule(tab=tabs, steps=st.sampled_from([-2, -1, 1]))
    def go_back_or_forward(self, tab, steps):
        self.only_look(lambda: self.tabs[tab].go(steps))

    @rule(tab=tabs)
    def hear_of_the_other_tab(self, tab):
        self.only_look(self.tabs[tab].sync)

    def only_look(self, action):
        before = dict(self.browser.records)
        action()
        assert self.browser.records == before

    @rule(tab=tabs)
    def back_up(self, tab):
        self.backups.append(self.tabs[tab].sync().backup())

    @rule(item=st.sampled_from("山口"))
    def work_on_the_phone(self, item):
        self.phone.now = self.browser.now
        phone = self.phone.open(LINKS[2])
        if item not in phone.state.learner.marks:
            phone.mark(item)
        self.backups.append(phone.backup())

    @precondition(lambda self: self.backups)
    @rule(tab=tabs, which=st.integers(0, 9))
    def restore(self, tab, which):
        data = self.backups[which % len(self.backups)]
        ours, theirs = read_records(self.browser.records)[0], read_backup(data, "backup").records
        merged = merge(ours, theirs)
        assert merged == merge(theirs, ours) == merge(merged, theirs)
        self.act(tab, lambda t: t.sync().restore(data))
        stored = read_records(self.browser.records)[0]
        unmerged = {"preference:backed-up": None}  # A restored file may count as a backup.
        assert stored | unmerged == merged | unmerged
        self.kept |= {fact for fact in self.facts() if fact[1] in "山口"}

    @invariant()
    def nothing_is_missing(self):
        assert self.kept - self.facts() == set()


def test_nothing_that_the_learner_did_not_remove_is_ever_missing(lexicon):
    quick = settings(
        derandomize=True,
        max_examples=30,
        stateful_step_count=25,
        deadline=None,
        suppress_health_check=list(HealthCheck),
    )
    run_state_machine_as_test(lambda: Learning(lexicon), settings=quick)
