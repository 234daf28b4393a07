//! Who the seller is.

use tariffa_dto::settings::{RemoveLogo, Seller, SetLogo, Settings, SettingsChange};
use tariffa_web::client::watch_shop;

use super::{save, with_shop_reload};
use crate::kit::*;

pub fn seller(Settings { seller, .. }: Settings) -> AnyView {
    let form = Form::new();
    let stored = seller.clone();
    let phone = form.field("/seller/phone").initially(seller.phone);
    let registration_id = form.field("/seller/registration_id").initially(seller.registration_id);
    let peppol_id = form.field("/seller/peppol_id").initially(seller.peppol_id);
    let name = form.field("/seller/name").initially(seller.name);
    let email = form.field("/seller/email").initially(seller.email);
    let tax_id = form.field("/seller/tax_id").initially(seller.tax_id);
    let has_address = form.field(NO_POINTER).initially(seller.address.is_some());
    let address = views::AddressFields::new(form, "/seller/address", seller.address.as_ref());
    let bank = form.field("/seller/bank_instructions").initially(seller.bank_instructions);
    let footer = form.field("/seller/invoice_footer").initially(seller.invoice_footer);
    let submit = move || {
        let seller = Seller {
            name: name.value()?,
            address: if has_address.value()? { Some(address.value()?) } else { None },
            tax_id: tax_id.value()?,
            email: email.value()?,
            bank_instructions: bank.value()?,
            invoice_footer: footer.value()?,
            phone: phone.value()?,
            registration_id: registration_id.value()?,
            peppol_id: peppol_id.value()?,
            ..stored.clone()
        };
        Some(save(&SettingsChange { seller: Some(seller), ..Default::default() }))
    };
    view! {
        <FormView form label="Save" submit>
            <Input field=name label="Business name" hint="Shown in the shop, in mail and on invoices." />
            <div class="fields">
                <Input field=email label="Contact email" />
                <Input field=phone label="Phone" />
                <Input field=tax_id label="Tax ID" />
                <Input
                    field=registration_id
                    label="Registration number"
                    hint="For e-invoices outside the EU."
                />
                <Input field=peppol_id label="Peppol ID" hint="Such as 9930:DE123456789." />
            </div>
            <Checkbox field=has_address label="Print an address on invoices" />
            {move || (has_address.value() == Some(true)).then(|| address.view("Address"))}
            <Input
                field=bank
                label="Bank details"
                hint="Shown to customers who pay by transfer, in place of the IBAN."
            />
            <Input field=footer label="Invoice footer" />
        </FormView>
    }
    .into_any()
}

pub fn logo() -> AnyView {
    let (form, file) = (Form::new(), FileField::default());
    let submit = move || Some(with_shop_reload(api(SetLogo).upload(file.value()?).send(), "Logo saved."));
    let current = || {
        let url = watch_shop().logo_url?;
        let remove = action_button("Remove logo", "small danger", || {
            with_shop_reload(api(RemoveLogo).send(), "Logo removed.")
        });
        Some(container("row spread", (view! { <img class="logo" src=url alt="Your logo" /> }, remove)))
    };
    let picker = file.view("Image", "image/png,image/jpeg", "A PNG or JPEG of up to 256 kB.");
    card("Logo", (current, view! { <FormView form label="Upload logo" submit>{picker}</FormView> }))
}
