use encoding_rs::Encoding;
use tariffa_e2e::{Server, assert_says};

use super::import;

type Names<'a> = &'a [&'a [u8]];

/// Customers with these last names, and with `batch` in their emails.
fn file(batch: &str, names: Names) -> Vec<u8> {
    let mut file = b"email,first_name,last_name\n".to_vec();
    for (number, name) in names.iter().enumerate() {
        file.extend([format!("{batch}.{number:04}@example.com,Sample,").as_bytes(), name, b"\n"].concat());
    }
    file
}

async fn last_names(server: &Server, batch: &str) -> Vec<String> {
    let select =
        "select profile->>'last_name' from customers where starts_with(email, $1 || '.') order by email";
    sqlx::query_scalar(select).bind(batch).fetch_all(server.pool()).await.unwrap()
}

fn encoded(label: &str, text: &str) -> Vec<u8> {
    let (bytes, _, is_lossy) = Encoding::for_label(label.as_bytes()).unwrap().encode(text);
    assert!(!is_lossy, "{text} in {label}");
    bytes.into_owned()
}

#[tokio::test]
async fn a_stray_byte_in_utf8_costs_only_its_row() {
    let server = Server::sandbox().await;
    let cases: [(Names, &str, &[&str]); 7] = [
        (&[b"Ren\xe9e", "Zoë".as_bytes()], "line 2:", &["Zoë"]),
        (&["Müller".as_bytes(), "王伟".as_bytes(), b"Sam\x81ple"], "line 4:", &["Müller", "王伟"]),
        (&[b"Zo\xc3\xab \x96 Ann", b"Plain"], "line 2:", &["Plain"]),
        (&["Иванов".as_bytes(), b"\xd0\x9f\xd0\xb5\xd1"], "line 3:", &["Иванов"]),
        (&[b"Plain", b"Sam\xffple"], "line 3:", &["Plain"]),
        (&[b"Plain", b"Sam\x9dple"], "line 3:", &["Plain"]),
        (&[b"Plain", b"Kami\xf1ski"], "line 3:", &["Plain"]),
    ];
    for (number, (names, line, stored)) in cases.into_iter().enumerate() {
        for (batch, mark) in [(format!("bare{number}"), ""), (format!("marked{number}"), "\u{feff}")] {
            let content = [mark.as_bytes(), &file(&batch, names)].concat();
            let printed = import(&server, "customers", content, &[]).await.failed();
            assert_says(&printed, &[line, "cannot be read as UTF-8", "1 rejected"]);
            assert_eq!(last_names(&server, &batch).await, stored, "{batch}");
        }
    }
}

#[tokio::test]
async fn a_stray_byte_is_told_from_an_accent_far_away_and_in_the_header() {
    let server = Server::sandbox().await;
    let gap = format!("{:99},,\n", "").repeat(12_000).into_bytes();
    let late = [file("late", &["Zoë".as_bytes()]), gap.clone(), b"x@example.com,Sample,Ren\xe9\n".into()];
    assert_says(&import(&server, "customers", late.concat(), &[]).await.failed(), &["line 12003:"]);
    let early = [file("early", &[b"Ren\xe9"]), gap, "early.1@example.com,Sample,Zoë\n".into()];
    assert_says(&import(&server, "customers", early.concat(), &[]).await.failed(), &["line 2:"]);
    let header = b"em\xa0ail,first_name,last_n\xe1me\nheader.1@example.com,Sample,Zo\xc3\xab\n";
    import(&server, "customers", header, &[]).await.succeeded();
    for batch in ["late", "early", "header"] {
        assert_eq!(last_names(&server, batch).await, ["Zoë"], "{batch}");
    }
}

#[tokio::test]
async fn western_names_need_no_flag_however_few() {
    let server = Server::sandbox().await;
    let names = "Zoë|Åsa|Muñoz|Sørensen|Conceição|Þórður|O’Brien|Jääskeläinen|GROß|\
        Œuvre|Niccolò|«\u{a0}Café\u{a0}»|Nº 5 – 2ª|É.";
    for (number, name) in names.split('|').enumerate() {
        let batch = format!("western{number}");
        import(&server, "customers", file(&batch, &[&encoded("windows-1252", name)]), &[]).await.succeeded();
        assert_eq!(last_names(&server, &batch).await, [name]);
    }
}

#[tokio::test]
async fn another_encoding_is_refused_until_it_is_named_however_short_the_file() {
    let server = Server::sandbox().await;
    for (label, flag, names) in [
        ("gbk", "cp936", "王|魏|李娜|郑伟"),
        ("big5", "cp950", "林|陳美玲"),
        ("euc-kr", "cp949", "김|홍|이수"),
        ("shift_jis", "cp932", "山田|山本|岡田|田中|森|ｻﾄｳ"),
        ("euc-jp", "EUC_JP", "林|佐藤"),
        ("windows-1251", "cp1251", "Ян|Ким|Иванов"),
        ("koi8-r", "koi8_r", "Лев"),
        ("windows-1253", "1253", "Ζωή"),
        ("windows-1255", "windows-1255", "כץ|כהן"),
        ("windows-1256", "CP1256", "علي"),
        ("windows-1250", "cp1250", "Dvořák|Wałęsa"),
        ("windows-1254", "cp1254", "Yıldız"),
    ] {
        for (number, name) in names.split('|').enumerate() {
            let batch = format!("{label}-{number}");
            let content = file(&batch, &[b"Plain", &encoded(label, name)]);
            let refusal = import(&server, "customers", &content, &[]).await.failed_in_one_line();
            assert_says(&refusal, &["Line 3", "--encoding"]);
            let printed = import(&server, "customers", &content, &["--encoding", flag]).await.succeeded();
            assert_says(&printed, &["2 accepted"]);
            assert_eq!(last_names(&server, &batch).await, ["Plain", name]);
        }
    }
    let content = file("hint", &[&encoded("windows-1251", "Александрова")]);
    let refusal = import(&server, "customers", content, &[]).await.failed();
    assert_says(&refusal, &["--encoding windows-1251 it reads “Александрова”"]);
}
