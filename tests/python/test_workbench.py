import os
import re
import shutil
from urllib.parse import quote
from xml.etree import ElementTree

import pytest
from playwright.sync_api import sync_playwright
from serving import wait_until, workbench

from fincrime.loading.waiting import save_casework
from fincrime.workspace import Workspace

OFFICER = ("--role", "COMPLIANCE_OFFICER")
NOTE = 'Seen <script>alert("x")</script>, & O\'Brien é'


def test_only_the_link_opens_it_and_only_its_own_forms_act(demo, tmp_path):
    bank = demo.copy(tmp_path)
    with workbench(bank) as visitor:
        assert re.fullmatch(r"http://127\.0\.0\.1:\d+/\?key=.{32,}", visitor.link)
        assert [visitor.visit(path)[0] for path in ("/", "/?key=guess", "/static/keys.js")] == [401] * 3
        assert visitor.enter().visit("/", Host="elsewhere.example")[0] == 403
        form = visitor.first_form("/unresolved") | {"note": "Asked"}
        assert visitor.visit("/unresolved", form, Origin="http://elsewhere.example")[0] == 403
        assert visitor.visit("/unresolved", form | {"token": "guess"})[0] == 403
        assert visitor.visit("/unresolved", form | {"note": " "})[0] == 400
        assert visitor.visit("/unresolved", form | {"feed": "suspicions"})[0] == 400
        assert [visitor.visit(path)[0] for path in ("/suspicions", "/suspicions/new", "/alert?id='")] == [404] * 3
    assert bank.manifests() == demo.manifests()
    assert "for people" in bank.cli("serve", "--role", "TRANSACTION_MONITORING_SYSTEM", expect=2).err


@pytest.mark.slow
@pytest.mark.parametrize("name", ["demo", "before"])
def test_an_analyst_finds_no_trace_of_a_suspicion_and_text_stays_text(request, name):
    bank = request.getfixturevalue(name)
    assert bank.one("select count(*) from restricted.smr")
    with workbench(bank) as visitor:
        pages = visitor.enter().crawl(most_of_a_kind=6)
    assert {"/alert", "/customer", "/account", "/transaction", "/files"} <= {path.split("?")[0] for path in pages}
    assert {path: status for path, (status, _) in pages.items() if status != 200} == {}
    secret = r"(?i).{0,40}(suspic|\bsmr\b|zebra|just under the threshold, at several|<i>|=\"http).{0,40}"
    assert {path: found[0] for path, (_, page) in pages.items() if (found := re.search(secret, page))} == {}


@pytest.mark.slow
def test_casework_in_a_browser_during_a_nightly_build(demo, tmp_path):
    chromium = shutil.which("chromium") or shutil.which("chromium-browser")
    if not chromium:
        (pytest.fail if os.environ.get("CI") else pytest.skip)("needs Chromium")
    bank = demo.copy(tmp_path)
    alert_id = bank.one("select min(alert_id) from monitoring.alerts where rule_code = 'STRUCTURING'")
    evidence = bank.column("select transaction_id from monitoring.alert_transactions where alert_id = ?", alert_id)
    doubts = bank.status()["unresolved_coverage"]
    with workbench(bank, *OFFICER) as visitor, sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=chromium).new_page()
        asked = []
        page.on("request", lambda request: asked.append(request.url))
        with Workspace(bank.home).writing():
            page.goto(visitor.link)
            page.get_by_role("link", name=re.compile(r"\d+ alerts open")).click()
            page.locator(f'a[href*="{alert_id}"]').click()
            page.wait_for_load_state()
            page.keyboard.press("e")
            page.keyboard.type(NOTE)
            page.keyboard.press("Enter")
            page.get_by_role("link", name=alert_id).click()
            page.get_by_text("Escalated by tester").wait_for()
            page.get_by_text(NOTE).wait_for()
            page.get_by_role("link", name="Form a suspicion").click()
            page.get_by_label("Grounds").fill(NOTE)
            page.get_by_role("button", name="Form the suspicion").click()
            page.get_by_text("is saved").wait_for()
            page.get_by_role("link", name="Unresolved").click()
            page.get_by_label("Note").first.fill("A test entry")
            page.get_by_label("No report is owed").first.check()
            page.get_by_role("button", name="Review").first.click()
            page.get_by_text("Reviewed by tester").wait_for()
            assert bank.status()["not_built"] == 3
        wait_until(lambda: "not_built" not in bank.status())
        page.set_viewport_size({"width": 360, "height": 700})
        for path in ("/", "/alerts", f"/alert?id={alert_id}", "/quarantine", "/suspicions"):
            page.goto(visitor.origin + path)
            assert page.evaluate("document.documentElement.scrollWidth") == 360
        assert all(url.startswith(visitor.origin) for url in asked)

    decision = "select decision, decided_by, note from restricted.alert_notes"
    assert bank.rows(decision) == [("ESCALATED", "tester", NOTE)]
    assert bank.status().get("unresolved_coverage", 0) == doubts - 1
    bank.cli("export", "smr", "--format", "xml", "--out", tmp_path / "out")
    texts = [node.text for path in (tmp_path / "out").glob("*.xml") for node in ElementTree.parse(path).iter()]
    assert NOTE in texts
    attached = "select transaction_id from restricted.smr_transactions where suspicion_id <> 'S1'"
    assert sorted(bank.column(attached)) == sorted(evidence)
    assert "unaltered" in bank.cli("verify").out


def test_the_demo_takes_casework_and_no_other_file(demo, tmp_path):
    bank = demo.copy(tmp_path)
    bank.load(alert_decisions="alert_id,decision,decided_at\nAL-1,CLOSED,2026-12-01\n")
    assert bank.manifests()[-1]["is_demo"]
    bank.load(parties="party_id,party_type\nP,PERSON\n", expect=2)
    assert (demo.folder / "demo.txt").read_text().splitlines()[-1].startswith("  fincrime serve")


def test_search_and_a_mistyped_suspicion(demo, tmp_path):
    bank = demo.copy(tmp_path)
    number = bank.one("select bsb || ' ' || account_number from core.dim_account where account_id = 'A1000013'")
    with workbench(bank, *OFFICER) as visitor:
        visitor.enter()
        for text, found in [("kelistrade zorwan", "P9000001"), (number, "A1000013"), ("T100000001", "Postings")]:
            assert found in visitor.visit(f"/search?text={quote(text)}")[1]
        form = visitor.first_form("/suspicions/new?id=" + bank.one("select min(alert_id) from monitoring.alerts"))
        form |= {"offence": "ML", "grounds": "Odd", "party_id": "P0", "transaction_ids": "T100000001 T0"}
        status, page = visitor.visit("/suspicions/new", form)
    assert status == 400 and re.search("has no (T0, P0|P0, T0)[.]", page)


QUOTED_WIRE = "See the wire:\n:20:REF1\n:32A:261201AUD5000,00\n:59:/1\nBOB"
SUSPICION = {"suspicion_id": "S1", "offence": "ML", "formed_at": "2026-12-01T00:00:00+00:00"}


@pytest.mark.parametrize(
    "grounds", ['Split.\nDeposits of $9,500, $9,800, $9,900, at "three", branches\u2028é.', QUOTED_WIRE, "a,b\r\nc"]
)
def test_grounds_land_whole_whatever_they_look_like(bank, grounds):
    save_casework(Workspace(bank.home), "suspicions", SUSPICION | {"grounds": grounds})
    assert [batch["feed"] for batch in bank.manifests()] == ["suspicions"]
    assert bank.landed("suspicion_id", "grounds", "malformed") == [("S1", grounds, None)]


def test_a_file_of_suspicions_may_quote_a_message(bank):
    bank.load(suspicions=[SUSPICION | {"grounds": QUOTED_WIRE}])
    assert [batch["feed"] for batch in bank.manifests()] == ["suspicions"]
    assert bank.landed("grounds", "malformed") == [(QUOTED_WIRE, None)]
