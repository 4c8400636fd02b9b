from tests.audited import filled, put


def test_the_testing_body_is_the_one_in_settings_or_else_the_last_one_typed(office):
    def body():
        return office.start("pruner-change").evaluation.heading("body").zh

    assert body() == ""
    put(filled(office), {"identity.body": "示例鉴定站"})
    put(office.start("orchard-appraisal"), {"verification.body": "示例推广中心"})
    filled(office, {"identity.body": "外地鉴定站"})  # as if imported
    assert body() == "示例鉴定站"
    office.store.settings.set("body.name", "示例总站")
    assert body() == "示例总站"
